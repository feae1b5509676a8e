import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { cycleOf, keyOf } from '../compute/cycle.ts';
import { PAYMENT_COLUMNS, paymentCells } from '../compute/payment-columns.ts';
import { openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPPIN } from '../tables/pay.ts';

const REPORT = { id: 'PPP3802', title: 'PAYROLL INPUT REGISTER', columns: PAYMENT_COLUMNS };

/** Lists the transactions that passed the edit. */
export function ppp380(step: Step): number {
  const cycle = cycleOf(step, 'OPEN');
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const payments = step.db.rows(PPPPIN, keyOf(cycle));
  for (const payment of payments) {
    report.row(paymentCells(step.db.find(PPPPER, { EMPLOYEE_ID: payment.EMPLOYEE_ID })?.EMP_NAME ?? '', payment));
  }
  report.figures([
    ['TOTAL TRANSACTIONS', payments.length],
    ['TOTAL GROSS', sum(payments.map(({ GROSS }) => GROSS)), CENTS],
  ]);
  return RETURN_CODE.ok;
}
