import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

const BALANCE = optional(decimal(11, CENTS), 0n);

/** The codes that say how an employee is taxed. */
export const PPPFIC = table('PPPFIC', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  /** EDB 0120: subject to OASDI and Medicare, to Medicare only, or to neither. */
  FICA_ELIG_CODE: oneOf('E', 'M', 'N'),
  /** EDB 0145: 1 where too little is known to set up a pay record. */
  MIN_RECORD_FLAG: oneOf('0', '1'),
  /** EDB 0778: appointed without salary. */
  WOS_IND: oneOf('Y', 'N'),
});
export type FicaCodes = Omit<RowOf<typeof PPPFIC>, 'EMPLOYEE_ID'>;
/** For an employee with no row. */
export const USUAL_CODES: FicaCodes = { FICA_ELIG_CODE: 'E', MIN_RECORD_FLAG: '0', WOS_IND: 'N' };

/** Balances beside those of PPPPCM. */
export const PPPFCB = table('PPPFCB', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  /** EDB 5510. */
  YTD_MEDICARE_GROSS: BALANCE,
  /** EDB 5561: unsubstantiated health care reimbursement claims. */
  HCRA_CLAIMS: BALANCE,
  /** What adjustments have added to each gross, and no compute has taxed yet. */
  UNTAXED_OASDI: BALANCE,
  UNTAXED_MEDICARE: BALANCE,
});
type FicaBalances = Omit<RowOf<typeof PPPFCB>, 'EMPLOYEE_ID'>;
export const NO_BALANCES: FicaBalances = {
  YTD_MEDICARE_GROSS: 0n,
  HCRA_CLAIMS: 0n,
  UNTAXED_OASDI: 0n,
  UNTAXED_MEDICARE: 0n,
};

/** The dollar balance adjustments that passed the compute's edit. */
export const PPPDAT = table('PPPDAT', ['PAY_CYCLE', 'CYCLE_END_DATE', 'EMPLOYEE_ID', 'SEQ_NUM'], {
  PAY_CYCLE: char(2),
  CYCLE_END_DATE: date(),
  EMPLOYEE_ID: digits(9),
  SEQ_NUM: digits(4),
  ELEMENT: digits(4),
  AMOUNT: decimal(9, CENTS),
});
export type BalanceAdjustment = Pick<RowOf<typeof PPPDAT>, 'EMPLOYEE_ID' | 'ELEMENT' | 'AMOUNT'>;
