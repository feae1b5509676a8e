import { placeOf } from '../../host/allocation.ts';
import { RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { CENTS, plainDecimal, sum } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { byEmployee, type CycleKey, cycleOf, keyOf } from '../compute/cycle.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { amountColumn, DOS_COLUMN, ID_COLUMN, openReport } from '../reports.ts';
import { PPPDET } from '../tables/ctl.ts';
import { BALANCE, balanceColumn, installedBalances, PPPDBR } from '../tables/dollar-balances.ts';
import { PPPERN } from '../tables/pay.ts';

const FILE = 'COM3940';
/** The record has room for one balance. Each further one lengthens it. */
const BALANCES_START = 1260;
const BALANCE_WIDTH = 10;
const ID_WIDTH = 9;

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

function recordLength(columns: readonly string[]): number {
  return BALANCES_START + BALANCE_WIDTH * Math.max(1, columns.length);
}

function recordStart(id: string, { PAY_CYCLE, CYCLE_END_DATE }: CycleKey): string {
  return `${id} ${PAY_CYCLE} ${CYCLE_END_DATE}`.padEnd(BALANCES_START);
}

/** After PPP390: adds the cycle's earnings to each employee's dollar balances, and writes them to COM3940. */
export function ppgrsfin(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'OPEN');
  const { columns, table } = installedBalances(db);
  const lrecl = recordLength(columns);
  const write = step.files.output(FILE, { recfm: 'FB', lrecl });
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const earnings = byEmployee(db.rows(PPPERN, keyOf(cycle)));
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
    const amounts = [...balances.values()].map((cents) => String(cents).padStart(BALANCE_WIDTH));
    write((recordStart(id, cycle) + amounts.join('')).padEnd(lrecl));
  }
  report.figures([
    ['TOTAL NOT ADDED', sum(refused), CENTS],
    [`${FILE} RECORDS WRITTEN`, earnings.size],
    [`${FILE} RECORD LENGTH`, lrecl],
  ]);
  return refused.length > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}

/** After PPP400: stores the balances of COM3940 on PPPPCM. */
export function ppnetupd(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'PAID');
  const { columns, table } = installedBalances(db);
  const lrecl = recordLength(columns);
  const records = step.files.records(FILE);
  for (const record of records) {
    const { text } = record;
    const refusal = (cause: string): DataError => new DataError(`${placeOf(record)}: ${cause}`);
    if (text.length !== lrecl) throw refusal(`IT IS ${text.length} BYTES LONG. GIVE DD ${FILE} LRECL=${lrecl}`);
    const id = text.slice(0, ID_WIDTH);
    const stored = db.find(table, { EMPLOYEE_ID: id });
    if (stored === undefined || !text.startsWith(recordStart(id, cycle)))
      throw refusal('IT IS NOT FOR AN EMPLOYEE OF THIS CYCLE. USE THE FILE THAT THIS COMPUTE WROTE');
    const balances = columns.map((name, index) => {
      const start = BALANCES_START + index * BALANCE_WIDTH;
      const cents = text.slice(start, start + BALANCE_WIDTH);
      if (!/^ *-?\d{1,9}$/.test(cents)) throw refusal(`${name} IS '${cents}' BUT MUST BE A NUMBER OF CENTS`);
      return [name, BigInt(cents)];
    });
    db.put(table, { ...stored, ...Object.fromEntries(balances) });
  }
  step.log(`${FILE} RECORDS READ ${records.length}, LENGTH ${lrecl}`);
  return RETURN_CODE.ok;
}
