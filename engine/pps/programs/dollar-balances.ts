import { placeOf } from '../../host/allocation.ts';
import { RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { CENTS, plainDecimal, sum } from '../../kit/decimal.ts';
import {
  DATE_FIELD,
  digitsField,
  type RecordLayout,
  type RecordValues,
  recordLength,
  signedField,
  textField,
} from '../../kit/records.ts';
import { periodEnding } from '../../kit/report.ts';
import { byEmployee, cycleOf, keyOf } from '../compute/cycle.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { amountColumn, DOS_COLUMN, ID_COLUMN, openReport } from '../reports.ts';
import { PPPDET } from '../tables/ctl.ts';
import { BALANCE, balanceColumn, installedBalances, PPPDBR } from '../tables/dollar-balances.ts';
import { PPPERN } from '../tables/pay.ts';

const FILE = 'COM3940';
const KEY = { EMPLOYEE_ID: digitsField(9), PAY_CYCLE: textField(2), CYCLE_END_DATE: DATE_FIELD };
const BALANCE_FIELD = signedField(9);
const SHORTEST_RECORD = 1270;

const REPORT = {
  id: 'PPP3905',
  title: 'EARNINGS ADDED TO DOLLAR BALANCES',
  columns: [
    ID_COLUMN,
    DOS_COLUMN,
    { heading: 'ELEMENT', width: 7 },
    amountColumn('AMOUNT'),
    amountColumn('NEW BALANCE'),
    { heading: 'MESSAGE', width: 66 },
  ],
};

/** The first balance takes the end of the filler. Each further one lengthens the record. */
function layoutOf(columns: readonly string[]): RecordLayout<RecordValues> {
  const filler = SHORTEST_RECORD - recordLength(KEY) - (columns.length > 0 ? BALANCE_FIELD.width : 0);
  return { ...KEY, FILLER: textField(filler), ...Object.fromEntries(columns.map((name) => [name, BALANCE_FIELD])) };
}

/** After PPP390: adds the cycle's earnings to each employee's dollar balances, and writes them to COM3940. */
export function ppgrsfin(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'OPEN');
  const { columns, table } = installedBalances(db);
  const layout = layoutOf(columns);
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const earnings = byEmployee(db.rows(PPPERN, keyOf(cycle)));
  const records: RecordValues[] = [];
  const refused: bigint[] = [];
  for (const [id, lines] of earnings) {
    const stored = db.find(table, { EMPLOYEE_ID: id });
    const balances = new Map(columns.map((name) => [name, BigInt(stored?.[name] ?? 0n)]));
    for (const { DOS_CODE, GROSS } of lines) {
      for (const { DBR_ELEM_NO: element } of db.rows(PPPDBR, { DBR_DOS: DOS_CODE })) {
        const line = [id, DOS_CODE, element, GROSS];
        const refuse = (message: string): void => {
          report.row([...line, '', printedMessage(lookUpMessage(db, message))]);
          refused.push(GROSS);
        };
        const old = balances.get(balanceColumn(element));
        if (old === undefined) refuse('39050');
        else if (!db.find(PPPDET, { DET_ELEM_NO: element })) refuse('39051');
        else if (BALANCE.parse(plainDecimal(old + GROSS, CENTS)) === undefined) refuse('39052');
        else {
          balances.set(balanceColumn(element), old + GROSS);
          report.row([...line, old + GROSS, '']);
        }
      }
    }
    records.push({ EMPLOYEE_ID: id, ...keyOf(cycle), ...Object.fromEntries(balances) });
  }
  writeRecordFile(step, FILE, layout, records);
  report.figures([
    ['TOTAL NOT ADDED', sum(refused), CENTS],
    [`${FILE} RECORDS WRITTEN`, earnings.size],
    [`${FILE} RECORD LENGTH`, recordLength(layout)],
  ]);
  return refused.length > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}

/** After PPP400: stores the balances of COM3940 on PPPPCM. */
export function ppnetupd(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'PAID');
  const { columns, table } = installedBalances(db);
  const layout = layoutOf(columns);
  const records = readRecordFile(step, FILE, layout);
  for (const record of records) {
    const { EMPLOYEE_ID, PAY_CYCLE, CYCLE_END_DATE, ...balances } = record.values;
    const stored = db.find(table, { EMPLOYEE_ID });
    if (stored === undefined || PAY_CYCLE !== cycle.PAY_CYCLE || CYCLE_END_DATE !== cycle.CYCLE_END_DATE)
      throw new DataError(`${placeOf(record)}: NOT AN EMPLOYEE OF THIS CYCLE. USE THE FILE THAT THIS COMPUTE WROTE`);
    db.put(table, { ...stored, ...balances });
  }
  step.log(`${FILE} RECORDS READ ${records.length}, LENGTH ${recordLength(layout)}`);
  return RETURN_CODE.ok;
}
