/** Which earnings a wage settlement covers, and what it pays on them. */
import type { Database } from '../../host/database.ts';
import { firstOfMonth } from '../../kit/dates.ts';
import { divideHalfUp, one, RATE } from '../../kit/decimal.ts';
import { sortedBy } from '../../kit/order.ts';
import { PPPDOS } from '../tables/ctl.ts';
import { PPPDTH, PPPRCV, type RetroRate } from '../tables/retro-pay.ts';
import type { Earning } from './files.ts';

const EXPENSE_TRANSFER = '65';
const WHOLE = 100n * one(RATE);

/** In the order of testing. An earning counts under the first that fits. */
export const BYPASSES = ['EXPENSE TRANSFER', 'UNIT OR TITLE', 'NOT REGULAR PAY', 'START', 'PERIOD END DATE'] as const;
type Bypass = (typeof BYPASSES)[number];

interface RatedEarning extends Earning {
  readonly rate: RetroRate;
}

/** Gives a function that finds an earning's rate among those of its employee's level, or says why it has none. */
export function selection(db: Database): (earning: Earning, rates: readonly RetroRate[]) => RatedEarning | Bypass {
  const covered = db.rows(PPPRCV);
  const normal = new Set(db.rows(PPPDOS, { DOS_PAY_CATEGORY: 'N' }).map(({ DOS_CODE }) => DOS_CODE));
  const regular = new Map(db.rows(PPPDTH, { TYPE_HOURS: 'R' }).map((row) => [row.DOS_CODE, row]));
  return (earning, rates) => {
    if (earning.TRANS_CODE === EXPENSE_TRANSFER) return 'EXPENSE TRANSFER';
    const isCovered = covered.some(
      ({ UNIT_CODE, REP_CODE, TITLE_CODE }) =>
        UNIT_CODE === earning.UNIT_CODE &&
        ['', earning.REP_CODE].includes(REP_CODE) &&
        ['', earning.TITLE_CODE].includes(TITLE_CODE),
    );
    if (!isCovered) return 'UNIT OR TITLE';
    const hours = regular.get(earning.DOS_CODE);
    if (hours === undefined || !normal.has(earning.DOS_CODE)) return 'NOT REGULAR PAY';
    if (hours.START_PROGRAM === 'Y') return 'START';
    const { PERIOD_END } = earning;
    const rate = rates.find(({ FIRST_DATE, LAST_DATE }) => FIRST_DATE <= PERIOD_END && PERIOD_END <= LAST_DATE);
    return rate === undefined ? 'PERIOD END DATE' : { ...earning, rate };
  };
}

/** One employee's sums by month, title and FAU. Each has the date, cycle and DOS code of its latest earning. */
export function monthlyEarnings(earnings: readonly RatedEarning[]): RatedEarning[] {
  const months = new Map<string, RatedEarning>();
  for (const earning of sortedBy(earnings, ({ PERIOD_END }) => [PERIOD_END])) {
    const key = [firstOfMonth(earning.PERIOD_END), earning.TITLE_CODE, earning.FAU].join();
    months.set(key, { ...earning, GROSS: earning.GROSS + (months.get(key)?.GROSS ?? 0n) });
  }
  return sortedBy([...months.values()], ({ PERIOD_END, TITLE_CODE, FAU }) => [PERIOD_END, TITLE_CODE, FAU]);
}

/** The raise, and the second raise on the earnings with the first, rounded once. */
export function retroactivePay({ GROSS, rate }: RatedEarning): bigint {
  const raise = GROSS * rate.RAISE_PERCENT;
  const compounded = (GROSS * WHOLE + raise) * rate.COMPOUND_PERCENT;
  return divideHalfUp(raise * WHOLE + compounded, WHOLE * WHOLE);
}
