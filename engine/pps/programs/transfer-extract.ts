import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { mmddyy } from '../../kit/dates.ts';
import { abs, CENTS, one, RATE } from '../../kit/decimal.ts';
import { cycleOf, keyOf } from '../compute/cycle.ts';
import { writeTabFile } from '../tab-files.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPTOE, type StoredTransfer } from '../tables/transfers.ts';
import { totalBenefits } from '../transfers/benefits.ts';
import { fundGroupName, partsOf } from '../transfers/fund-groups.ts';

const FORMAT = { recfm: 'VB', lrecl: 400 };
const NAME_LENGTH = 13;

function unsigned(amount: bigint, length: number): string {
  return String(abs(amount)).padStart(length, '0');
}

function sign(amount: bigint): string {
  return amount < 0n ? '-' : '';
}

/** The column has no room for the `'` that would guard a formula, so what would start one is dropped. */
function nameOf({ EMPLOYEE_ID }: StoredTransfer, db: Database): string {
  const name = db.find(PPPPER, { EMPLOYEE_ID })?.EMP_NAME ?? '';
  return name
    .replace(/[\p{Cc}"]/gu, ' ')
    .replace(/^[ =+@-]+/, '')
    .slice(0, NAME_LENGTH)
    .trim();
}

const COLUMNS: Readonly<Record<string, (transfer: StoredTransfer, db: Database) => string>> = {
  'Pay Cycle End Date': (transfer) => mmddyy(transfer.CYCLE_END_DATE),
  'Pay Cycle': (transfer) => transfer.PAY_CYCLE,
  'ET MO': (transfer) => transfer.ET_MO,
  'ET PG': (transfer) => transfer.ET_PG,
  'ET LN': (transfer) => transfer.ET_LN,
  'Employee Name': nameOf,
  'Employee ID': (transfer) => transfer.EMPLOYEE_ID,
  'From FAU': (transfer) => transfer.FULL_ACCT_UNIT,
  'From Fund Group': (transfer, db) => fundGroupName(db, transfer.FULL_ACCT_UNIT),
  'From Department': (transfer) => partsOf(transfer.FULL_ACCT_UNIT).account,
  'To FAU': (transfer) => transfer.TO_ACCT_UNIT,
  'To Fund Group': (transfer, db) => fundGroupName(db, transfer.TO_ACCT_UNIT),
  'To Department': (transfer) => partsOf(transfer.TO_ACCT_UNIT).account,
  'Transfer Gross': (transfer) => unsigned(transfer.GROSS, 7),
  'Transfer Gross Sign': (transfer) => sign(transfer.GROSS),
  'Total Transferred': (transfer) => unsigned(transfer.GROSS + totalBenefits(transfer), 7),
  'Original Gross': (transfer) => unsigned(transfer.GROSS, 7),
  'Original Gross Sign': (transfer) => sign(transfer.GROSS),
  'Original Benefits': (transfer) => unsigned(totalBenefits(transfer), 9),
  'Original Benefits Sign': (transfer) => sign(totalBenefits(transfer)),
  Time: ({ PAY_TIME, TIME_UNIT }) => unsigned(TIME_UNIT === 'H' ? PAY_TIME / one(RATE - CENTS) : PAY_TIME, 5),
  'Original Pay Period': (transfer) => mmddyy(transfer.PERIOD_END_DATE),
};

/** After a compute, writes its transfers that were past the time limit to a tab-delimited file. */
export function transferExtract(step: Step): number {
  const { db } = step;
  const transfers = db.rows(PPPTOE, { ...keyOf(cycleOf(step, 'PAID')), STATUS: 'POSTED', OVER_LIMIT: 'Y' });
  const columns = Object.keys(COLUMNS).map((heading) => ({ heading }));
  const rows = transfers.map((transfer) => Object.values(COLUMNS).map((cell) => cell(transfer, db)));
  writeTabFile(step, 'TOE120', columns, rows, FORMAT);
  return RETURN_CODE.ok;
}
