import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { cycleOf, keyOf } from '../compute/cycle.ts';
import { PAYMENT_COLUMNS, paymentCells } from '../compute/payment-columns.ts';
import { ADJUSTMENT_CODE } from '../edits/balance-adjustment.ts';
import { amountColumn, CODE_COLUMN, ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPDAT } from '../tables/fica.ts';
import { PPPPIN } from '../tables/pay.ts';

const REPORT = { id: 'PPP3802', title: 'PAYROLL INPUT REGISTER', columns: PAYMENT_COLUMNS };
const ADJUSTMENT_COLUMNS = [
  ID_COLUMN,
  NAME_COLUMN,
  CODE_COLUMN,
  { heading: 'ELEMENT', width: 7 },
  amountColumn('AMOUNT'),
];

/** Lists the transactions that passed the edit. */
export function ppp380(step: Step): number {
  const cycle = cycleOf(step, 'OPEN');
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const payments = step.db.rows(PPPPIN, keyOf(cycle));
  const nameOf = (id: string): string => step.db.find(PPPPER, { EMPLOYEE_ID: id })?.EMP_NAME ?? '';
  for (const payment of payments) report.row(paymentCells(nameOf(payment.EMPLOYEE_ID), payment));
  report.figures([
    ['TOTAL TRANSACTIONS', payments.length],
    ['TOTAL GROSS', sum(payments.map(({ GROSS }) => GROSS)), CENTS],
  ]);
  const adjustments = step.db.rows(PPPDAT, keyOf(cycle));
  if (adjustments.length > 0) {
    report.table(ADJUSTMENT_COLUMNS);
    for (const { EMPLOYEE_ID, ELEMENT, AMOUNT } of adjustments)
      report.row([EMPLOYEE_ID, nameOf(EMPLOYEE_ID), ADJUSTMENT_CODE, ELEMENT, AMOUNT]);
    report.figures([
      ['TOTAL BALANCE ADJUSTMENTS', adjustments.length],
      ['TOTAL ADJUSTMENT AMOUNT', sum(adjustments.map(({ AMOUNT }) => AMOUNT)), CENTS],
    ]);
  }
  return RETURN_CODE.ok;
}
