import type { Step } from '../../host/application.ts';
import { readFields } from '../../kit/cards.ts';
import { mmddyy } from '../../kit/dates.ts';
import { CENTS, plainDecimal, RATE } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { cardFields, readCards } from '../cards.ts';
import { holdAdjustment } from '../compute/balance-adjustments.ts';
import { addPayment, cycleOf, keyOf } from '../compute/cycle.ts';
import { ADJUSTMENT_CODE, editBalanceAdjustment } from '../edits/balance-adjustment.ts';
import { Findings } from '../edits/findings.ts';
import { editPayment, type PaymentEntry } from '../edits/payment.ts';
import { CODE_COLUMN, EditReport, ID_COLUMN } from '../reports.ts';
import { PPPDAT } from '../tables/fica.ts';
import { type Payment, PPPPIN, PPPTHF } from '../tables/pay.ts';

const CARD = {
  id: [1, 9],
  code: [11, 12],
  periodEnd: [14, 19],
  distribution: [21, 22],
  title: [24, 27],
  fau: [29, 44],
  dos: [46, 48],
  rate: [50, 59],
  time: [61, 68],
  unit: [70, 70],
} as const;
const REPORT = { id: 'PPP3601', title: 'ERROR CORRECTION REPORT', columns: [ID_COLUMN, CODE_COLUMN] };

/** The tables may have changed since a payment was entered online, so it is edited again. */
function heldEntry(held: Payment): PaymentEntry {
  const flat = held.TIME_UNIT === '';
  return {
    id: held.EMPLOYEE_ID,
    code: held.TRANS_CODE,
    periodEnd: mmddyy(held.PERIOD_END_DATE),
    distribution: held.DIST_NUM,
    title: held.TITLE_CODE,
    fau: held.FULL_ACCT_UNIT,
    dos: held.DOS_CODE,
    rate: flat ? plainDecimal(held.GROSS, CENTS) : plainDecimal(held.PAY_RATE, RATE),
    time: flat ? '' : plainDecimal(held.PAY_TIME, RATE),
    unit: held.TIME_UNIT,
  };
}

/** Edits the cycle's pay transactions and balance adjustments: the cards, then those entered online. */
export function ppp360(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'OPEN');
  const edits = new EditReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  let accepted = 0n;
  const edit = (record: { number: number; text: string }, entry: PaymentEntry, findings: Findings): void => {
    const payment = findings.rejected ? undefined : editPayment(db, entry, cycle.CYCLE_END_DATE, findings);
    if (payment !== undefined) addPayment(db, PPPPIN, cycle, payment);
    accepted += payment?.GROSS ?? 0n;
    edits.list(record, [entry.id, entry.code], findings);
  };
  db.remove(PPPPIN, keyOf(cycle));
  db.remove(PPPDAT, keyOf(cycle));
  for (const card of readCards(step, 'CARDIN')) {
    const findings = new Findings(db);
    const { id, code } = readFields(CARD, card.text.toUpperCase());
    if (code === ADJUSTMENT_CODE) {
      const adjustment = editBalanceAdjustment(db, card.text, findings);
      if (adjustment !== undefined) holdAdjustment(db, cycle, adjustment);
      edits.list(card, [id, code], findings);
    } else edit(card, cardFields(CARD, card.text, findings), findings);
  }
  for (const held of db.rows(PPPTHF, keyOf(cycle))) {
    const entry = heldEntry(held);
    const text = ['THF', ...Object.values(entry).filter((field) => field !== '')].join(' ');
    edit({ number: Number(held.SEQ_NUM), text }, entry, new Findings(db));
  }
  const returnCode = edits.finish(step);
  edits.report.figures([['TOTAL AMOUNT ACCEPTED', accepted, CENTS]]);
  return returnCode;
}
