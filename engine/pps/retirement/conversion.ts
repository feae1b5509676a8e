import type { Step } from '../../host/application.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { digitsField, signedField, textField, type ValuesOf } from '../../kit/records.ts';
import { Findings } from '../edits/findings.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { EditReport, ID_COLUMN } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPURP } from '../tables/retirement.ts';
import { HISTORY, type History, inIdOrder } from './history.ts';

/** Dates are MMDDYY. */
const OLD_HISTORY = {
  EMPLOYEE_ID: digitsField(9),
  PLAN: textField(1),
  ENTRY_DATE: textField(6),
  LAST_PERIOD: textField(6),
  SERVICE_YEARS: signedField(6),
  COVERED_PAY: signedField(9),
  CONTRIBUTIONS: signedField(8),
};

const MONTHS_A_YEAR = 12n;
const REPORT = { id: 'POT11461', title: 'UCRS HISTORY FILE CONVERSION', columns: [ID_COLUMN] };

function converted({ db }: Step, old: ValuesOf<typeof OLD_HISTORY>, findings: Findings): History | undefined {
  const employee = db.find(PPPPER, { EMPLOYEE_ID: old.EMPLOYEE_ID }) ?? findings.refuse('74001');
  if (!db.find(PPPURP, { PLAN_CODE: old.PLAN })) findings.add('74002');
  const ENTRY_DATE = parseMmddyy(old.ENTRY_DATE) ?? findings.refuse('74005');
  const LAST_PERIOD = parseMmddyy(old.LAST_PERIOD) ?? findings.refuse('74006');
  if (!employee || !ENTRY_DATE || !LAST_PERIOD) return undefined;
  if (ENTRY_DATE > LAST_PERIOD) findings.add('74007');
  return {
    ...old,
    NAME: employee.EMP_NAME,
    STATUS: employee.EMP_STATUS,
    ENTRY_DATE,
    LAST_PERIOD,
    SERVICE_MONTHS: old.SERVICE_YEARS * MONTHS_A_YEAR,
  };
}

/** Rewrites the old history with centuries, service in months, and each member's name and status. */
export function convertHistory(step: Step): number {
  const records = readRecordFile(step, 'HISTOLD', OLD_HISTORY);
  const edits = new EditReport(step, REPORT);
  const history = new Map<string, History>();
  let rejected = 0n;
  for (const record of records) {
    const { EMPLOYEE_ID, CONTRIBUTIONS } = record.values;
    const findings = new Findings(step.db);
    if (history.has(EMPLOYEE_ID)) findings.refuse('74008');
    const member = converted(step, record.values, findings);
    if (member && !findings.rejected) history.set(EMPLOYEE_ID, member);
    else rejected += CONTRIBUTIONS;
    edits.list(record, [EMPLOYEE_ID], findings);
  }
  const written = inIdOrder(history);
  writeRecordFile(step, 'HISTCONV', HISTORY, written);
  edits.report.figures([
    ['TOTAL CONTRIBUTIONS READ', sum(records.map(({ values }) => values.CONTRIBUTIONS)), CENTS],
    ['TOTAL CONTRIBUTIONS CONVERTED', sum(written.map((each) => each.CONTRIBUTIONS)), CENTS],
    ['TOTAL CONTRIBUTIONS REJECTED', rejected, CENTS],
  ]);
  return edits.finish(step);
}
