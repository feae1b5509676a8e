/** Finding an employee's pay periods, and deciding whether one may change. */
import type { Input } from '../host/application.ts';
import type { Database } from '../host/database.ts';
import type { RowOf } from '../host/tables.ts';
import { refuse } from './messages.ts';
import {
  CONTROL,
  EMPLOYEES,
  type Employee,
  FORMS,
  PAY,
  type PayLine,
  PERIODS,
  type Period,
  type PeriodKey,
} from './tables.ts';

export type Values = Input['values'];

export function controlOf(db: Database): RowOf<typeof CONTROL> {
  return db.find(CONTROL, {}) ?? refuse('NO-CONTROL');
}

export function keyOf({ SSN, FISCAL_YR, PPD }: PeriodKey): PeriodKey {
  return { SSN, FISCAL_YR, PPD };
}

/** What a user would type to reach the period. */
export function keyed({ SSN, FISCAL_YR, PPD }: PeriodKey): Values {
  return { ssn: SSN, year: FISCAL_YR, ppd: PPD };
}

export function employeeOf(db: Database, ssn: string): Employee {
  return db.find(EMPLOYEES, { SSN: ssn.replaceAll('-', '') }) ?? refuse('NO-EMPLOYEE', ssn);
}

/** The year is typed as `1999/2000` or `99/00`. */
export function periodsOf(db: Database, { ssn = '', year = '' }: Values): Period[] {
  const periods = db
    .rows(PERIODS, { SSN: employeeOf(db, ssn).SSN })
    .filter(({ FISCAL_YR }) => [FISCAL_YR, FISCAL_YR.replace(/\d\d(\d\d)/g, '$1')].includes(year));
  return periods.length > 0 ? periods : refuse('NO-YEAR', year);
}

export function periodOf(db: Database, values: Values): Period {
  const { ppd = '' } = values;
  return periodsOf(db, values).find(({ PPD }) => PPD === ppd) ?? refuse('NO-PERIOD', ppd);
}

/** The period, if no form locks it and it has one of these statuses. */
export function periodToChange(db: Database, values: Values, statuses: readonly string[]): Period {
  const period = periodOf(db, values);
  const form = db.find(FORMS, { ...keyOf(period), STATUS: 'PENDING' });
  if (form) refuse('LOCKED', period.PPD, form.FORM);
  if (!statuses.includes(period.STATUS)) refuse('WRONG-STATUS', period.PPD, period.STATUS, statuses.join(' OR '));
  return period;
}

export function payLineOf(db: Database, period: PeriodKey, number: string): PayLine {
  return db.find(PAY, { ...keyOf(period), NUM: number }) ?? refuse('NO-PAY-LINE', period.PPD, number);
}
