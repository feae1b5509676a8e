import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { longDate } from '../../kit/dates.ts';
import { CENTS, plainDecimal, sum } from '../../kit/decimal.ts';
import { BORROWER_COLUMN, loanReport, moneyColumn } from '../reports.ts';
import { parameter, UCBLON, UCBMEM } from '../tables.ts';
import { monthsOn } from '../terms.ts';

const COLUMNS = [BORROWER_COLUMN, moneyColumn('AMOUNT DUE'), { heading: 'COLLECTED BY', width: 12 }];

/** Writes payroll a card for each borrower, with all that falls due on the first of next month. Zero ends it. */
export function repayments(step: Step): number {
  const { db } = step;
  const dueDate = monthsOn(step.today, 1);
  const deduction = String(parameter(db, 'PAYROLL DEDUCTION')).padStart(3, '0');
  const punch = step.files.output('CARDOUT', { recfm: 'FB', lrecl: CARD_WIDTH });
  const report = loanReport(step, 'UCB4001', `REPAYMENTS DUE ${longDate(dueDate)}`, COLUMNS);
  const totals = { PAYROLL: 0n, BILL: 0n };
  for (const { SSN, NAME, EMPLOYEE_ID, PAYROLL_STATUS } of db.rows(UCBMEM)) {
    const begun = db.rows(UCBLON, { SSN }).filter(({ FIRST_DUE_DATE }) => FIRST_DUE_DATE <= dueDate);
    if (begun.length === 0) continue;
    const due = sum(begun.filter(({ MATURITY_DATE }) => MATURITY_DATE >= dueDate).map(({ INSTALMENT }) => INSTALMENT));
    const means = PAYROLL_STATUS === 'A' ? 'PAYROLL' : 'BILL';
    // Someone who is billed gets a zero, so that an earlier deduction cannot collect the same instalment.
    punch(`${EMPLOYEE_ID} DD ${deduction} ${plainDecimal(means === 'PAYROLL' ? due : 0n, CENTS)}`);
    report.row([NAME, due, means]);
    totals[means] += due;
  }
  report.figures([
    ['TOTAL BY PAYROLL', totals.PAYROLL, CENTS],
    ['TOTAL TO BILL', totals.BILL, CENTS],
  ]);
  return RETURN_CODE.ok;
}
