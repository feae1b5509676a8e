import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { RATE } from '../../kit/decimal.ts';

export const SCHEDULES = ['BW', 'MO', 'MA', 'SM'];

/** What a settlement pays on earnings whose pay period ends within these dates. */
export const PPPRRT = table('PPPRRT', ['SALARY_LEVEL', 'FIRST_DATE'], {
  SALARY_LEVEL: char(1),
  FIRST_DATE: date(),
  LAST_DATE: date(),
  RAISE_PERCENT: decimal(7, RATE),
  /** A second raise, on the earnings with the first. */
  COMPOUND_PERCENT: optional(decimal(7, RATE), 0n),
});
export type RetroRate = RowOf<typeof PPPRRT>;

/** The earnings that a settlement covers. A blank representation code or title stands for any. */
export const PPPRCV = table('PPPRCV', ['UNIT_CODE', 'REP_CODE', 'TITLE_CODE'], {
  UNIT_CODE: char(2),
  REP_CODE: optional(char(1), ''),
  TITLE_CODE: optional(digits(4), ''),
});

/** Each DOS code's type of hours, `R` being regular, and whether it belongs to START, the reduction in time. */
export const PPPDTH = table('PPPDTH', ['DOS_CODE'], {
  DOS_CODE: char(3),
  TYPE_HOURS: char(1),
  START_PROGRAM: oneOf('Y', 'N'),
});

/** Home departments. */
export const PPPHME = table('PPPHME', ['HME_DEPT_NO'], { HME_DEPT_NO: digits(6), HME_DEPT_NAME: char(30) });

/** Each employee's primary pay schedule, EDB 0152. */
export const PPPPPS = table('PPPPPS', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  PRIMARY_SCHEDULE: oneOf(...SCHEDULES),
});
