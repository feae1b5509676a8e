import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { failedEdits } from '../edits.ts';
import { itemsIn, route } from '../queues.ts';
import { BORROWER_COLUMN, LOAN_COLUMN, loanReport, moneyColumn } from '../reports.ts';
import { message, required, UCBBAL, UCBCKW, UCBLON, UCBMEM, type WorkItem } from '../tables.ts';
import { drawsOf, type Terms, termsOf } from '../terms.ts';

const COLUMNS = [
  LOAN_COLUMN,
  BORROWER_COLUMN,
  { heading: 'CHECK NBR', width: 9 },
  ...['LOAN AMOUNT', 'FEE', 'CHECK AMOUNT'].map(moneyColumn),
];

/** Takes the loan from the member's funds, and gives its check's number. */
function fund(db: Database, item: WorkItem, terms: Terms): bigint {
  const { LOAN_NBR, SSN } = item;
  for (const [FUND, draw] of drawsOf(item) ?? []) {
    db.put(UCBBAL, { SSN, FUND, BALANCE: required(db, UCBBAL, { SSN, FUND }).BALANCE - draw });
  }
  const CHECK_NBR = BigInt(Math.max(0, ...db.rows(UCBLON).map((loan) => Number(loan.CHECK_NBR))) + 1);
  db.put(UCBLON, {
    LOAN_NBR,
    SSN,
    FUND_DATE: item.CHECK_DATE,
    CHECK_NBR,
    PROCEEDS: terms.proceeds,
    INSTALMENT: terms.instalment,
    FIRST_DUE_DATE: terms.firstDue,
    MATURITY_DATE: terms.maturity,
  });
  return CHECK_NBR;
}

/** Pays the committed loans that are due. Each is edited once more, since the member may have changed since audit. */
export function checkwrite(step: Step): number {
  const { db, today } = step;
  if (!db.find(UCBCKW, { CHECK_DATE: today }))
    throw new DataError(`${today} IS NOT ON TABLE UCBCKW. RUN ON A CHECKWRITE DATE`);
  const report = loanReport(step, 'UCB3001', 'LOAN CHECK REGISTER', COLUMNS);
  const paid: Terms[] = [];
  const held: string[] = [];
  for (const item of itemsIn(step, 'COMMIT').filter(({ CHECK_DATE }) => CHECK_DATE <= today)) {
    const faults = [...failedEdits(step, item), ...(item.NOTE === 'SIGNED' ? [] : ['R04'])];
    const terms = faults.length === 0 && termsOf(db, item);
    if (terms) {
      const check = String(fund(db, item, terms));
      route(step, item, 'FUNDED');
      const { NAME } = required(db, UCBMEM, { SSN: item.SSN });
      report.row([item.LOAN_NBR, NAME, check, terms.amount, terms.fee, terms.proceeds]);
      paid.push(terms);
    } else {
      route(step, item, 'EDIT', `NOT FUNDED: ${faults.join(' ')}`);
      held.push(...faults.map((code) => `${item.LOAN_NBR} RETURNED TO EDIT: ${message(db, code)}`));
    }
  }
  report.figures([
    ['TOTAL CHECKS', paid.length],
    ['TOTAL LENT', sum(paid.map(({ amount }) => amount)), CENTS],
    ['TOTAL FEES', sum(paid.map(({ fee }) => fee)), CENTS],
    ['TOTAL PAID OUT', sum(paid.map(({ proceeds }) => proceeds)), CENTS],
  ]);
  for (const line of held) report.line(line);
  return held.length > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
