import { RETURN_CODE, type Step } from '../../host/application.ts';
import { longDate } from '../../kit/dates.ts';
import { itemsIn, route, save } from '../queues.ts';
import { figure, loanReport } from '../reports.ts';
import { PERCENT, required, UCBAPP, UCBMEM } from '../tables.ts';
import { termsOf } from '../terms.ts';

/** Returns to Edit each item whose call-up date has come, and prints the notes of newly committed loans. */
export function dailyWorkflow(step: Step): number {
  const { db, today } = step;
  const due = itemsIn(step, 'CALLUP').filter(({ CALLUP_DATE }) => CALLUP_DATE <= today);
  for (const item of due) route(step, item, 'EDIT');
  step.log(`ITEMS CALLED UP ${due.length}`);
  const notes = loanReport(step, 'UCB2001', 'PROMISSORY NOTES', []);
  let printed = 0;
  for (const item of db.rows(UCBAPP, { QUEUE: 'COMMIT', NOTE: 'NONE' })) {
    const terms = termsOf(db, item);
    if (terms === undefined) continue;
    const { amount, months, rate, serviceFee, instalment, fee, proceeds, firstDue, maturity } = terms;
    notes.gap();
    for (const line of [
      `PROMISSORY NOTE ${item.LOAN_NBR} OF ${required(db, UCBMEM, { SSN: item.SSN }).NAME}`,
      `  I PROMISE TO REPAY ${figure(amount)} AT ${figure(rate, PERCENT)}% A YEAR, WHICH INCLUDES A SERVICE FEE OF ${figure(serviceFee, PERCENT)}%,`,
      `  IN ${months} MONTHLY INSTALMENTS OF ${figure(instalment)} FROM ${longDate(firstDue)} TO ${longDate(maturity)}.`,
      `  A LOAN FEE OF ${figure(fee)} IS TAKEN FROM THE PROCEEDS, LEAVING A CHECK FOR ${figure(proceeds)}.`,
      `  SIGN AND RETURN BY ${longDate(item.CHECK_DATE)}. SIGNATURE: ${'_'.repeat(30)}`,
    ]) {
      notes.line(line);
    }
    save(step, { ...item, NOTE: 'SENT' }, 'NOTE SENT');
    printed++;
  }
  notes.figures([['TOTAL NOTES', printed]]);
  return RETURN_CODE.ok;
}
