import type { Database } from '../../host/database.ts';
import { firstOfMonth, monthEnd, workingDays } from '../../kit/dates.ts';
import { CENTS, divideHalfUp, one, RATE } from '../../kit/decimal.ts';
import { remembered } from '../../kit/remembered.ts';
import { PPPDOS } from '../tables/ctl.ts';
import type { Payment } from '../tables/pay.ts';
import { PPPLVD } from '../tables/year-to-date.ts';

const HOURS_A_DAY = 8n;
const TIME_TO_HUNDREDTHS = one(RATE - CENTS);

/** In hundredths of an hour. */
export interface HoursPaid {
  readonly onPayStatus: bigint;
  readonly regular: bigint;
  /** By the leave types of PPPLVD. */
  readonly leave: Readonly<Record<string, bigint>>;
}

function fullTimeHours(first: string): bigint {
  return HOURS_A_DAY * BigInt(workingDays(first, monthEnd(first)));
}

/** Gives a function that counts the hours in one employee's earnings. */
export function hoursPaid(db: Database): (lines: readonly Payment[]) => HoursPaid {
  const categories = new Map(db.rows(PPPDOS).map((dos) => [dos.DOS_CODE, dos.DOS_PAY_CATEGORY]));
  const leaveTypes = new Map(db.rows(PPPLVD).map((dos) => [dos.DOS_CODE, dos.LEAVE_TYPE]));
  const months = new Map<string, bigint>();
  const hoursOf = ({ PAY_TIME, TIME_UNIT, PERIOD_END_DATE }: Payment): bigint => {
    const fullTime = remembered(months, firstOfMonth(PERIOD_END_DATE), fullTimeHours);
    return divideHalfUp(TIME_UNIT === '%' ? PAY_TIME * fullTime : PAY_TIME, TIME_TO_HUNDREDTHS);
  };
  return (lines) => {
    const paid = { onPayStatus: 0n, regular: 0n, leave: {} as Record<string, bigint> };
    for (const line of lines) {
      const hours = hoursOf(line);
      const category = categories.get(line.DOS_CODE);
      const leaveType = leaveTypes.get(line.DOS_CODE);
      // Additional pay is for hours that another line already counts.
      if (category !== 'A') paid.onPayStatus += hours;
      if (category === 'N') paid.regular += hours;
      if (leaveType !== undefined) paid.leave[leaveType] = (paid.leave[leaveType] ?? 0n) + hours;
    }
    return paid;
  };
}
