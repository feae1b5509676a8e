import { char, date, decimal, digits, oneOf, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

const EMPLOYEE = { EMPLOYEE_ID: digits(9) };
const DEDUCTION = { ...EMPLOYEE, GTN_NUMBER: digits(3) };
const DATED = { ...EMPLOYEE, RECORD_DATE: date() };
const DATED_KEY = ['EMPLOYEE_ID', 'RECORD_DATE'] as const;

/** The deductions that are retirement or savings programs, and whether each takes an effective date. */
export const PPPGTR = table('PPPGTR', ['GTN_NUMBER'], { GTN_NUMBER: digits(3), TAKES_DATE: oneOf('Y', 'N') });

/** The effective dates of the enrolments in PPPDBL. */
export const PPPDBE = table('PPPDBE', ['EMPLOYEE_ID', 'GTN_NUMBER'], { ...DEDUCTION, EFFECTIVE_DATE: date() });

/** Year-to-date taxes and deductions. */
export const PPPDBY = table('PPPDBY', ['EMPLOYEE_ID', 'GTN_NUMBER'], { ...DEDUCTION, YTD_AMOUNT: decimal(9, CENTS) });

/** Leave balances, in hours. */
export const PPPEAR = table('PPPEAR', ['EMPLOYEE_ID'], {
  ...EMPLOYEE,
  VACATION_HOURS: decimal(6, CENTS),
  SICK_HOURS: decimal(6, CENTS),
});

export const PPPIDN = table('PPPIDN', ['EMPLOYEE_ID'], { ...EMPLOYEE, SSN: digits(9), BIRTH_DATE: date() });

/** Membership of a retirement plan. */
export const PPPMBR = table('PPPMBR', ['EMPLOYEE_ID'], { ...EMPLOYEE, PLAN_NAME: char(20), ENTRY_DATE: date() });

/** Where an employee's pay is sent. Surepay is direct deposit. */
export const PPPCAD = table('PPPCAD', ['EMPLOYEE_ID'], {
  ...EMPLOYEE,
  DISPOSITION: oneOf('CAMPUS', 'HOME', 'SUREPAY'),
  ADDRESS: char(50),
});

/** The date on each cycle's checks. `EDB_BALANCES` marks the cycles at whose end PPPDBY and PPPEAR stand. */
export const PPPCKD = table('PPPCKD', ['PAY_CYCLE', 'CYCLE_END_DATE'], {
  PAY_CYCLE: char(2),
  CYCLE_END_DATE: date(),
  CHECK_DATE: date(),
  EDB_BALANCES: oneOf('Y', 'N'),
});

/** History of layoff seniority credit. */
export const PPPLCR = table('PPPLCR', DATED_KEY, { ...DATED, TITLE_CODE: digits(4), POINTS: decimal(5, CENTS) });

/** History of layoffs. */
export const PPPOFF = table('PPPOFF', DATED_KEY, { ...DATED, TITLE_CODE: digits(4), RECALL_END_DATE: date() });

/** History of sabbatical credit. */
export const PPPSAB = table('PPPSAB', DATED_KEY, { ...DATED, CREDIT_BALANCE: decimal(3, 0) });
