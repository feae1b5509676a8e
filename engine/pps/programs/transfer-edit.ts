import type { Step } from '../../host/application.ts';
import { mmddyy } from '../../kit/dates.ts';
import { CENTS, plainDecimal } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { readCards } from '../cards.ts';
import { type CycleKey, cycleOf, keyOf } from '../compute/cycle.ts';
import { Findings } from '../edits/findings.ts';
import { editTransfer } from '../edits/transfer.ts';
import { EditReport, ID_COLUMN } from '../reports.ts';
import { PPPTOE } from '../tables/transfers.ts';
import { cardKey, cardSets, readForm } from '../transfers/form-cards.ts';
import { printLedger, printRegister } from '../transfers/ledger.ts';
import { addTransfer } from '../transfers/store.ts';

const REPORT = { id: 'PPPTOE1', title: 'EXPENSE TRANSFER EDIT REPORT', columns: [ID_COLUMN] };

/** The tables may have changed since a transfer was entered online, so it is edited again. */
function postHeld({ db }: Step, cycle: CycleKey, edits: EditReport): void {
  for (const held of db.rows(PPPTOE, keyOf(cycle))) {
    // Set aside first, or it would count against its own DPE line.
    db.put(PPPTOE, { ...held, STATUS: 'REJECTED' });
    const findings = new Findings(db);
    const transfer = editTransfer(db, held, cycle.CYCLE_END_DATE, findings);
    if (transfer) db.put(PPPTOE, { ...held, ...transfer, STATUS: 'POSTED' });
    const text = `ONLINE ${mmddyy(held.PERIOD_END_DATE)} ${plainDecimal(held.GROSS, CENTS)} FROM ${held.FULL_ACCT_UNIT} TO ${held.TO_ACCT_UNIT}`;
    edits.list({ number: Number(held.SEQ_NUM), text }, [held.EMPLOYEE_ID], findings);
  }
}

function postCards(step: Step, cycle: CycleKey, edits: EditReport): void {
  const { db } = step;
  for (const cards of cardSets(readCards(step, 'CARDIN'))) {
    const findings = new Findings(db);
    const entry = readForm(db, cards, findings);
    const transfer = entry && editTransfer(db, entry, cycle.CYCLE_END_DATE, findings);
    if (transfer) addTransfer(db, cycle, transfer, { SOURCE: 'CARD', STATUS: 'POSTED' });
    const [first, ...others] = cards;
    edits.list(first, [cardKey(first).id], findings);
    for (const { text } of others) edits.report.row(['', '', '', text]);
  }
}

/** Edits and posts a cycle's expense transfers: those entered online, then the cards. A rerun replaces the cards'. */
export function transferEdit(step: Step): number {
  const cycle = cycleOf(step, 'OPEN');
  const period = periodEnding(cycle.CYCLE_END_DATE);
  const edits = new EditReport(step, REPORT, period);
  step.db.remove(PPPTOE, { ...keyOf(cycle), SOURCE: 'CARD' });
  postHeld(step, cycle, edits);
  postCards(step, cycle, edits);
  const posted = step.db.rows(PPPTOE, { ...keyOf(cycle), STATUS: 'POSTED' });
  printRegister(step, posted, period);
  printLedger(step, posted, period);
  return edits.finish(step);
}
