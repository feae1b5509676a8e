import type { InputRecord } from '../../host/allocation.ts';
import type { Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import type { Cell } from '../../kit/report.ts';
import { elementsOf, ficaCodesOf } from '../compute/fica.ts';
import { adjustmentCard } from '../edits/balance-adjustment.ts';
import { Findings } from '../edits/findings.ts';
import { CLAIM_LENGTH, type ClaimFields, claimFields, editClaim } from '../edits/hcra-claim.ts';
import { EditReport, ID_COLUMN } from '../reports.ts';
import { writeTabFile } from '../tab-files.ts';
import { type Employee, PPPPCM, PPPPER } from '../tables/edb.ts';
import type { FicaCodes } from '../tables/fica.ts';

const REPORT = {
  id: 'POTHCRAR',
  title: 'HCRA IMPUTED INCOME CONTROL REPORT',
  columns: [ID_COLUMN, { heading: 'FILE', width: 8 }],
};
const PERSON = ['EMPLOYEE ID', 'FIRST NAME', 'LAST NAME'];
const HEADINGS = {
  ONEDB: [...PERSON, 'HOME DEPT', 'HCRA VALUE', 'STATUS', 'FICA CODE', 'OASDI YTD GROSS', 'WOS'],
  NOTONEDB: [...PERSON, 'ADDRESS 1', 'ADDRESS 2', 'CITY', 'STATE', 'ZIP', 'HCRA VALUE', 'STATUS'],
};
type TabFile = keyof typeof HEADINGS;

/** A fixed-length file may come with no line ends at all. */
function readClaims({ files }: Step): InputRecord[] {
  const lines = files.records('HCRAIN').filter(({ text }) => text.trim() !== '');
  const [first] = lines;
  if (first === undefined) throw new DataError("HCRAIN IS EMPTY. NAME THE CAMPUS'S FILE OF HCRA CLAIMS");
  if (lines.length > 1 || first.text.trimEnd().length < 2 * CLAIM_LENGTH) return lines;
  const records = first.text.trimEnd().match(new RegExp(`.{1,${CLAIM_LENGTH}}`, 'g')) ?? [];
  return records.map((text, index) => ({ ...first, text, number: index + 1 }));
}

/** The EDB has one name, as `LAST, FIRST M`. */
function firstAndLast({ EMP_NAME }: Employee): string[] {
  const [last = '', ...rest] = EMP_NAME.split(',');
  const givenNames = rest.join(',').trim();
  return [givenNames.replace(/ \p{L}\.?$/u, ''), last];
}

function onEdbCells({ db }: Step, employee: Employee, codes: FicaCodes, amount: bigint): Cell[] {
  const { EMPLOYEE_ID } = employee;
  return [
    EMPLOYEE_ID,
    ...firstAndLast(employee),
    employee.HOME_DEPT,
    amount,
    employee.EMP_STATUS,
    codes.FICA_ELIG_CODE,
    db.find(PPPPCM, { EMPLOYEE_ID })?.YTD_OASDI_GROSS ?? 0n,
    codes.WOS_IND,
  ];
}

function notOnEdbCells(claim: ClaimFields, amount: bigint): Cell[] {
  const { id, firstName, lastName, address1, address2, city, state, zip, status } = claim;
  return [id, firstName, lastName, address1, address2, city, state, zip, amount, status];
}

/** Turns unsubstantiated health care claims into dollar balance adjustments, and lists who is and is not on the EDB. */
export function hcraIncome(step: Step): number {
  const { db } = step;
  const records = readClaims(step);
  const edits = new EditReport(step, REPORT);
  const punch = step.files.output('DATRANS', { recfm: 'FB', lrecl: CARD_WIDTH });
  const rows: Record<TabFile, Cell[][]> = { ONEDB: [], NOTONEDB: [] };
  const amounts: Record<TabFile, bigint[]> = { ONEDB: [], NOTONEDB: [] };
  const seen = new Set<string>();
  let cards = 0;

  const take = (claim: ClaimFields, amount: bigint): TabFile => {
    const employee = db.find(PPPPER, { EMPLOYEE_ID: claim.id });
    const codes = ficaCodesOf(db, claim.id);
    const onEdb = employee !== undefined && codes.MIN_RECORD_FLAG !== '1';
    const file = onEdb ? 'ONEDB' : 'NOTONEDB';
    rows[file].push(onEdb ? onEdbCells(step, employee, codes, amount) : notOnEdbCells(claim, amount));
    for (const element of onEdb ? elementsOf(codes) : []) {
      punch(adjustmentCard({ EMPLOYEE_ID: claim.id, ELEMENT: element, AMOUNT: amount }));
      cards++;
    }
    amounts[file].push(amount);
    seen.add(claim.id);
    return file;
  };

  for (const { number, text } of records) {
    const findings = new Findings(db);
    const claim = claimFields(text);
    const amount = editClaim(text, findings);
    if (!findings.rejected && seen.has(claim.id)) findings.add('82005');
    const file = amount === undefined || findings.rejected ? '' : take(claim, amount);
    const summary = `${text.trimEnd().length} BYTES ${claim.amount.padStart(7)} ${claim.lastName}, ${claim.firstName}`;
    edits.list({ number, text: summary }, [claim.id, file], findings);
  }
  for (const file of ['ONEDB', 'NOTONEDB'] as const) {
    const columns = HEADINGS[file].map((heading) => ({ heading, scale: CENTS }));
    writeTabFile(step, file, columns, rows[file]);
  }
  const returnCode = edits.finish(step);
  edits.report.figures([
    ['RECORDS ON THE EDB', amounts.ONEDB.length],
    ['RECORDS NOT ON THE EDB', amounts.NOTONEDB.length],
    ['DA TRANSACTIONS WRITTEN', cards],
    ['HCRA VALUE ON THE EDB', sum(amounts.ONEDB), CENTS],
    ['HCRA VALUE NOT ON THE EDB', sum(amounts.NOTONEDB), CENTS],
  ]);
  return returnCode;
}
