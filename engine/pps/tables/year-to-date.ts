import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

const EMPLOYEE = { EMPLOYEE_ID: digits(9) };
const CHECK = { PAY_CYCLE: char(2), CYCLE_END_DATE: date(), ...EMPLOYEE };
const CHECK_KEY = ['PAY_CYCLE', 'CYCLE_END_DATE', 'EMPLOYEE_ID'] as const;
const DOLLARS = optional(decimal(11, CENTS), 0n);
const HOURS = optional(decimal(7, CENTS), 0n);

/** The leave balance that the hours of a DOS code are taken from. */
export const PPPLVD = table('PPPLVD', ['DOS_CODE'], {
  DOS_CODE: char(3),
  LEAVE_TYPE: oneOf('VACATION', 'SICK', 'PTO', 'COMP'),
});

/** Which of the optional grosses an employee's pay adds to. */
export const PPPYTS = table('PPPYTS', ['EMPLOYEE_ID'], {
  ...EMPLOYEE,
  SAFE_HARBOR: optional(oneOf('Y', 'N'), 'N'),
  OTHER_STATE: optional(oneOf('0', '1', '2', '3'), '0'),
  TAX_TREATY: optional(oneOf('NONE', 'PRIMARY', 'ALTERNATE', 'EMPLOYEE'), 'NONE'),
});
export type TaxStatus = Omit<RowOf<typeof PPPYTS>, 'EMPLOYEE_ID'>;

const RUNNING = {
  FWT_GROSS: DOLLARS,
  RETIREMENT_GROSS: DOLLARS,
  SWT_GROSS: DOLLARS,
  NONTAXABLE_GROSS: DOLLARS,
  OTHER_STATE_GROSS_1: DOLLARS,
  TREATY_GROSS: DOLLARS,
  TREATY_ALT_GROSS: DOLLARS,
  TREATY_EMP_GROSS: DOLLARS,
  OTHER_STATE_GROSS_2: DOLLARS,
  OTHER_STATE_GROSS_3: DOLLARS,
  SAFE_HARBOR_GROSS: DOLLARS,
  PAY_STATUS_HOURS: HOURS,
  REGULAR_HOURS: HOURS,
  COMP_TIME_HOURS: HOURS,
  PTO_HOURS: HOURS,
};
export type BalanceName = keyof typeof RUNNING;
export const BALANCE_NAMES = Object.keys(RUNNING) as BalanceName[];

const BALANCES = { ...RUNNING, VACATION_LAST_STUB: HOURS, SICK_LAST_STUB: HOURS, PTO_LAST_STUB: HOURS };

/** The balances that PPPPCM, PPPFCB and PPPEAR do not hold. */
export const PPPYTD = table('PPPYTD', ['EMPLOYEE_ID'], { ...EMPLOYEE, ...BALANCES });

/** The PAR's dollar and hours balances, as its compute left them. */
export const PPPPYB = table('PPPPYB', CHECK_KEY, {
  ...CHECK,
  TOTAL_GROSS: DOLLARS,
  OASDI_GROSS: DOLLARS,
  MEDICARE_GROSS: DOLLARS,
  VACATION_HOURS: HOURS,
  SICK_HOURS: HOURS,
  ...BALANCES,
});

/** The PAR's year-to-date taxes and deductions, as its compute left them. */
export const PPPPYD = table('PPPPYD', [...CHECK_KEY, 'GTN_NUMBER'], {
  ...CHECK,
  GTN_NUMBER: digits(3),
  YTD_AMOUNT: decimal(9, CENTS),
});
