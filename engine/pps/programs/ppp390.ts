import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CENTS } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { AUTOMATIC, automaticPay } from '../compute/automatic-pay.ts';
import { byEmployee, cycleOf, keyOf } from '../compute/cycle.ts';
import { PAYMENT_COLUMNS, paymentCells } from '../compute/payment-columns.ts';
import { printedMessage } from '../edits/findings.ts';
import { openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPERN, PPPPIN, sequenceNumber } from '../tables/pay.ts';

const REPORT = { id: 'PPP3903', title: 'GROSS PAY DERIVATION', columns: PAYMENT_COLUMNS };

/** Derives each employee's earnings: automatic pay, then transactions. */
export function ppp390(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'OPEN');
  const key = keyOf(cycle);
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const transactions = byEmployee(db.rows(PPPPIN, key));
  const automaticPayOf = automaticPay(db, cycle);
  const totals = { automatic: 0n, transactions: 0n, employees: 0, unpaid: 0 };
  db.remove(PPPERN, key);
  for (const employee of db.rows(PPPPER)) {
    const automatic = automaticPayOf(employee);
    const payments = [
      ...automatic.flatMap(({ payment }) => payment ?? []),
      ...(transactions.get(employee.EMPLOYEE_ID) ?? []),
    ];
    for (const [index, payment] of payments.entries()) {
      db.put(PPPERN, { ...payment, ...key, SEQ_NUM: sequenceNumber(index + 1) });
      report.row(paymentCells(employee.EMP_NAME, payment));
      totals[payment.TRANS_CODE === AUTOMATIC ? 'automatic' : 'transactions'] += payment.GROSS;
    }
    for (const {
      distribution: { EMPLOYEE_ID, DIST_NUM, DIST_DOS },
      findings,
      payment,
    } of automatic) {
      if (payment === undefined) totals.unpaid++;
      for (const message of findings.messages) {
        report.line(`*** ${EMPLOYEE_ID} ${AUTOMATIC} DIST ${DIST_NUM} ${DIST_DOS} ${printedMessage(message)}`);
      }
    }
    if (payments.length > 0) totals.employees++;
  }
  report.figures([
    ['TOTAL EMPLOYEES', totals.employees],
    ['TOTAL DISTRIBUTIONS NOT PAID', totals.unpaid],
    ['TOTAL AUTOMATIC PAY', totals.automatic, CENTS],
    ['TOTAL TRANSACTION PAY', totals.transactions, CENTS],
    ['TOTAL GROSS', totals.automatic + totals.transactions, CENTS],
  ]);
  step.log(`EMPLOYEES WITH EARNINGS ${totals.employees}, DISTRIBUTIONS NOT PAID ${totals.unpaid}`);
  return totals.unpaid > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
