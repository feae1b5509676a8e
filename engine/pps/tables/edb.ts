import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

export const PPPPER = table('PPPPER', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  EMP_NAME: char(26),
  HOME_DEPT: digits(6),
  /** Active or separated. */
  EMP_STATUS: oneOf('A', 'S'),
  HIRE_DATE: date(),
  TAX_ALLOWANCES: decimal(2, 0),
});
export type Employee = RowOf<typeof PPPPER>;

export const PPPAPP = table('PPPAPP', ['EMPLOYEE_ID', 'APPT_NUM'], {
  EMPLOYEE_ID: digits(9),
  APPT_NUM: digits(2),
  TITLE_CODE: digits(4),
  APPT_BEGIN_DATE: date(),
  APPT_END_DATE: date(),
  PAY_SCHEDULE: oneOf('MO', 'MA', 'SM', 'BW'),
  /** Monthly or hourly. */
  RATE_CODE: oneOf('M', 'H'),
  /** Paid automatically, or only for time reported. */
  TIME_REPT_CODE: oneOf('A', 'P'),
});
export type Appointment = RowOf<typeof PPPAPP>;

export const PPPDIS = table('PPPDIS', ['EMPLOYEE_ID', 'DIST_NUM'], {
  EMPLOYEE_ID: digits(9),
  DIST_NUM: digits(2),
  FULL_ACCT_UNIT: char(30),
  DIST_DOS: char(3),
  PAY_BEGIN_DATE: date(),
  PAY_END_DATE: date(),
  /** 1.0000 is full time. */
  DIST_PERCENT: decimal(5, RATE),
  DIST_PAYRATE: decimal(9, RATE),
});
export type Distribution = RowOf<typeof PPPDIS>;

/** The flat deductions that each employee has signed up for. */
export const PPPDBL = table('PPPDBL', ['EMPLOYEE_ID', 'GTN_NUMBER'], {
  EMPLOYEE_ID: digits(9),
  GTN_NUMBER: digits(3),
  GTN_AMOUNT: decimal(7, CENTS),
});

export const PPPPCM = table('PPPPCM', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  YTD_TOTAL_GROSS: optional(decimal(11, CENTS), 0n),
  YTD_OASDI_GROSS: optional(decimal(11, CENTS), 0n),
});

/** The pay calendar. It is loaded with the balances, since it says which cycles they include. */
export const PPPPCR = table('PPPPCR', ['PAY_CYCLE', 'CYCLE_END_DATE'], {
  /** XX is a supplemental cycle, which pays transactions only. */
  PAY_CYCLE: oneOf('MO', 'MA', 'SM', 'BW', 'XX'),
  CYCLE_END_DATE: date(),
  CYCLE_BEGIN_DATE: date(),
  CYCLE_STATUS: oneOf('OPEN', 'PAID'),
});
export type Cycle = RowOf<typeof PPPPCR>;

export const EDB_TABLES = [PPPAPP, PPPDBL, PPPDIS, PPPPCM, PPPPCR, PPPPER];

/** Distributions 11 to 18 belong to appointment 10. */
export function appointmentNumberOf(distributionNumber: string): string {
  return `${distributionNumber.slice(0, 1)}0`;
}
