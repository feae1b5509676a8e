import { char, date, decimal, digits, type RowOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

const CYCLE = { PAY_CYCLE: char(2), CYCLE_END_DATE: date() };
const PAYMENT = {
  EMPLOYEE_ID: digits(9),
  TRANS_CODE: char(2),
  PERIOD_END_DATE: date(),
  DIST_NUM: digits(2),
  TITLE_CODE: digits(4),
  FULL_ACCT_UNIT: char(30),
  DOS_CODE: char(3),
  PAY_RATE: decimal(10, RATE),
  PAY_TIME: decimal(8, RATE),
  /** `H` for hours, `%` for a part of the month, blank for a flat amount. */
  TIME_UNIT: char(1),
  GROSS: decimal(11, CENTS),
};

const LINE = { ...CYCLE, ...PAYMENT, SEQ_NUM: digits(4) };
const LINE_KEY = ['PAY_CYCLE', 'CYCLE_END_DATE', 'EMPLOYEE_ID', 'SEQ_NUM'] as const;

/** The transaction holding file: payments entered online, waiting for their compute. */
export const PPPTHF = table('PPPTHF', LINE_KEY, LINE);
/** The transactions that passed the compute's edit. */
export const PPPPIN = table('PPPPIN', LINE_KEY, LINE);
/** The earnings of the payroll audit record (PAR). */
export const PPPERN = table('PPPERN', LINE_KEY, LINE);
export type PaymentTable = typeof PPPTHF;
export type Payment = Pick<RowOf<PaymentTable>, keyof typeof PAYMENT>;

export const PPPPAR = table('PPPPAR', ['PAY_CYCLE', 'CYCLE_END_DATE', 'EMPLOYEE_ID'], {
  ...CYCLE,
  EMPLOYEE_ID: digits(9),
  GROSS: decimal(11, CENTS),
  /** Already handed over as a handdrawn check. */
  PREPAID: decimal(11, CENTS),
  NET_PAY: decimal(11, CENTS),
});

/** The PAR's taxes and deductions. */
export const PPPPDD = table('PPPPDD', ['PAY_CYCLE', 'CYCLE_END_DATE', 'EMPLOYEE_ID', 'GTN_NUMBER'], {
  ...CYCLE,
  EMPLOYEE_ID: digits(9),
  GTN_NUMBER: digits(3),
  GTN_AMOUNT: decimal(11, CENTS),
});

/** Rush checks. */
export const PPPRCK = table('PPPRCK', ['EMPLOYEE_ID', 'SEQ_NUM'], {
  ...PAYMENT,
  SEQ_NUM: digits(4),
  NET_PAY: decimal(11, CENTS),
});

export const PAY_TABLES = [PPPERN, PPPPAR, PPPPDD, PPPPIN, PPPRCK, PPPTHF];

export function sequenceNumber(count: number): string {
  return String(count).padStart(LINE.SEQ_NUM.width, '0');
}

export function nextSequence(earlier: readonly { readonly SEQ_NUM: string }[]): string {
  return sequenceNumber(Number(earlier.at(-1)?.SEQ_NUM ?? 0) + 1);
}
