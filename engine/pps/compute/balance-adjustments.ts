import type { Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { parameter } from '../edits/fields.ts';
import { amountColumn, ID_COLUMN, openReport } from '../reports.ts';
import { PPPPCM } from '../tables/edb.ts';
import { type BalanceAdjustment, NO_BALANCES, PPPDAT, PPPFCB } from '../tables/fica.ts';
import { nextSequence } from '../tables/pay.ts';
import { type CycleKey, keyOf } from './cycle.ts';
import { ELEMENTS, withinLimit } from './fica.ts';

const REPORT = {
  id: 'PPP4002',
  title: 'DOLLAR BALANCE ADJUSTMENTS',
  columns: [
    ID_COLUMN,
    { heading: 'ELEMENT', width: 7 },
    ...['AMOUNT', 'ADDED', 'OVER LIMIT', 'NEW BALANCE'].map((heading) => amountColumn(heading)),
  ],
};

export function holdAdjustment(db: Database, cycle: CycleKey, adjustment: BalanceAdjustment): void {
  const key = { ...keyOf(cycle), EMPLOYEE_ID: adjustment.EMPLOYEE_ID };
  db.put(PPPDAT, { ...adjustment, ...key, SEQ_NUM: nextSequence(db.rows(PPPDAT, key)) });
}

function post(db: Database, { EMPLOYEE_ID, ELEMENT, AMOUNT }: BalanceAdjustment): { added: bigint; balance: bigint } {
  const old = { ...(db.find(PPPFCB, { EMPLOYEE_ID }) ?? NO_BALANCES), EMPLOYEE_ID };
  if (ELEMENT === ELEMENTS.hcraClaims) {
    const balance = old.HCRA_CLAIMS + AMOUNT;
    db.put(PPPFCB, { ...old, HCRA_CLAIMS: balance });
    return { added: AMOUNT, balance };
  }
  if (ELEMENT === ELEMENTS.medicareGross) {
    const balance = old.YTD_MEDICARE_GROSS + AMOUNT;
    db.put(PPPFCB, { ...old, YTD_MEDICARE_GROSS: balance, UNTAXED_MEDICARE: old.UNTAXED_MEDICARE + AMOUNT });
    return { added: AMOUNT, balance };
  }
  const year = db.find(PPPPCM, { EMPLOYEE_ID }) ?? { EMPLOYEE_ID, YTD_TOTAL_GROSS: 0n, YTD_OASDI_GROSS: 0n };
  const added = withinLimit(AMOUNT, year.YTD_OASDI_GROSS, parameter(db, 'OASDI LIMIT'));
  const balance = year.YTD_OASDI_GROSS + added;
  db.put(PPPPCM, { ...year, YTD_OASDI_GROSS: balance });
  db.put(PPPFCB, { ...old, UNTAXED_OASDI: old.UNTAXED_OASDI + added });
  return { added, balance };
}

/** Comes after the cycle's pay, so that a later compute takes the tax. A cycle with no adjustments has no report. */
export function postAdjustments(step: Step, cycle: CycleKey): void {
  const adjustments = step.db.rows(PPPDAT, keyOf(cycle));
  if (adjustments.length === 0) return;
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const posted = adjustments.map((adjustment) => {
    const { added, balance } = post(step.db, adjustment);
    const over = adjustment.AMOUNT - added;
    report.row([adjustment.EMPLOYEE_ID, adjustment.ELEMENT, adjustment.AMOUNT, added, over, balance]);
    return { added, over };
  });
  report.figures([
    ['TOTAL ADJUSTMENTS', adjustments.length],
    ['TOTAL ADDED', sum(posted.map(({ added }) => added)), CENTS],
    ['TOTAL OVER THE OASDI LIMIT', sum(posted.map(({ over }) => over)), CENTS],
  ]);
}
