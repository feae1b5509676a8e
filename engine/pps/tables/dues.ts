import { char, date, decimal, digits, type RowOf, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

export const PPPBUT = table('PPPBUT', ['BUT_UNIT_CODE'], {
  BUT_UNIT_CODE: char(2),
  BUT_DUES_GTN: digits(3),
  /** How long dues are kept after a separation. 00 is not at all. */
  BUT_RETAIN_MONTHS: digits(2),
  BUT_DESCRIPTION: char(30),
});
export type BargainingUnit = RowOf<typeof PPPBUT>;

/** Holds the control file's units while a program works on them. */
export const PPPBUW = { ...PPPBUT, name: 'PPPBUW' };

/** Dues that a separated employee takes up again on a rehire. */
export const PPPDUE = table('PPPDUE', ['EMPLOYEE_ID', 'GTN_NUMBER'], {
  EMPLOYEE_ID: digits(9),
  GTN_NUMBER: digits(3),
  GTN_AMOUNT: decimal(7, CENTS),
  RETAINED_THROUGH: date(),
});
