import type { Step } from '../../host/application.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { amountColumn, ID_COLUMN, openReport } from '../reports.ts';
import { BENEFIT_NAMES, type Transfer } from '../tables/transfers.ts';
import { totalBenefits } from './benefits.ts';

const BENEFIT_HEADINGS = ['RETIRE', 'GSTR', 'OASDI', 'HEALTH', 'UI/GSH', 'WC/ESP', 'LIFE', 'LEAVE'];
const REGISTER = {
  id: 'PPPTOE2',
  title: 'EXPENSE TRANSFER REGISTER',
  columns: [
    ID_COLUMN,
    amountColumn('GROSS', 12),
    ...BENEFIT_HEADINGS.map((heading) => amountColumn(heading, 9)),
    amountColumn('BENEFITS', 12),
  ],
};
const LEDGER = {
  id: 'PPPTOE3',
  title: 'EXPENSE TRANSFER LEDGER ENTRIES',
  columns: [
    ID_COLUMN,
    { heading: 'ACCOUNTING UNIT', width: 16 },
    { heading: 'EXPENSE', width: 8 },
    amountColumn('DEBIT'),
    amountColumn('CREDIT'),
  ],
};

export function printRegister(step: Step, transfers: readonly Transfer[], period: string): void {
  const report = openReport(step, REGISTER, period);
  for (const each of transfers)
    report.row([each.EMPLOYEE_ID, each.GROSS, ...BENEFIT_NAMES.map((name) => each[name]), totalBenefits(each)]);
  report.figures([
    ['TOTAL GROSS TRANSFERRED', sum(transfers.map(({ GROSS }) => GROSS)), CENTS],
    ['TOTAL BENEFITS TRANSFERRED', sum(transfers.map(totalBenefits)), CENTS],
  ]);
}

/** The unit that an amount leaves is credited, and the one that takes it debited. A minus sign swaps the sides. */
export function printLedger(step: Step, transfers: readonly Transfer[], period: string): void {
  const report = openReport(step, LEDGER, period);
  let [debits, credits] = [0n, 0n];
  const post = (keys: readonly string[], amount: bigint): void => {
    if (amount > 0n) {
      report.row([...keys, amount, '']);
      debits += amount;
    } else if (amount < 0n) {
      report.row([...keys, '', -amount]);
      credits -= amount;
    }
  };
  for (const transfer of transfers) {
    for (const [expense, amount] of Object.entries({ SALARY: transfer.GROSS, BENEFITS: totalBenefits(transfer) })) {
      post([transfer.EMPLOYEE_ID, transfer.FULL_ACCT_UNIT, expense], -amount);
      post([transfer.EMPLOYEE_ID, transfer.TO_ACCT_UNIT, expense], amount);
    }
  }
  report.figures([
    ['TOTAL DEBITS', debits, CENTS],
    ['TOTAL CREDITS', credits, CENTS],
  ]);
}
