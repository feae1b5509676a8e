import type { Input, Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { parseDate, parseMmddyy } from '../../kit/dates.ts';
import { type Cycle, PPPPCR } from '../tables/edb.ts';
import { nextSequence, type Payment, type PaymentTable } from '../tables/pay.ts';

export type CycleKey = Pick<Cycle, 'PAY_CYCLE' | 'CYCLE_END_DATE'>;

export function keyOf({ PAY_CYCLE, CYCLE_END_DATE }: CycleKey): CycleKey {
  return { PAY_CYCLE, CYCLE_END_DATE };
}

/** The cycle that the step's PARM names, as `CYCLE=MO,END=20090930`. */
export function cycleOf({ db, parm }: Step, status: 'OPEN' | 'PAID'): Cycle {
  const [type = '', end = ''] = [parm.get('CYCLE'), parm.get('END')];
  const cycle = db.find(PPPPCR, { PAY_CYCLE: type, CYCLE_END_DATE: parseDate(end) ?? '' });
  if (cycle === undefined)
    throw new DataError(`PARM CYCLE=${type},END=${end} IS NOT ON THE PAY CALENDAR, TABLE PPPPCR`);
  if (cycle.CYCLE_STATUS === status) return cycle;
  const cause = status === 'OPEN' ? 'IS ALREADY PAID. RELOAD THE EDB TO COMPUTE IT AGAIN' : 'HAS NOT BEEN COMPUTED';
  throw new DataError(`CYCLE ${type} ${end} ${cause}`);
}

/** The cycle keyed on a menu, unless it is not on the calendar or is already paid. */
export function keyedCycle(db: Database, { cycle = '', cycleEnd = '' }: Input['values']): Cycle | undefined {
  return db.find(PPPPCR, { PAY_CYCLE: cycle, CYCLE_END_DATE: parseMmddyy(cycleEnd) ?? '', CYCLE_STATUS: 'OPEN' });
}

export function addPayment(db: Database, table: PaymentTable, cycle: CycleKey, payment: Payment): void {
  const key = keyOf(cycle);
  db.put(table, {
    ...payment,
    ...key,
    SEQ_NUM: nextSequence(db.rows(table, { ...key, EMPLOYEE_ID: payment.EMPLOYEE_ID })),
  });
}

export function byEmployee<R extends { readonly EMPLOYEE_ID: string }>(rows: readonly R[]): Map<string, R[]> {
  const groups = new Map<string, R[]>();
  for (const row of rows) {
    const group = groups.get(row.EMPLOYEE_ID);
    if (group === undefined) groups.set(row.EMPLOYEE_ID, [row]);
    else group.push(row);
  }
  return groups;
}
