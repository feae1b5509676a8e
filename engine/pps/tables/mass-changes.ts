import { char, date, decimal, digits, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

/** Mass change transactions: each title's latest change of unit. */
export const PPPMCT = table('PPPMCT', ['TITLE_CODE'], {
  TITLE_CODE: digits(4),
  OLD_UNIT: char(2),
  NEW_UNIT: char(2),
  CHANGED: date(),
});

/** The title unit code that each appointment carries. */
export const PPPATU = table('PPPATU', ['EMPLOYEE_ID', 'APPT_NUM'], {
  EMPLOYEE_ID: digits(9),
  APPT_NUM: digits(2),
  TITLE_UNIT_CODE: char(2),
});

/** Benefits rates: a plan's monthly rate for a bargaining unit. */
export const PPPBRT = table('PPPBRT', ['BRT_UNIT', 'BRT_PLAN'], {
  BRT_UNIT: char(2),
  BRT_PLAN: char(2),
  BRT_RATE: decimal(7, CENTS),
});

/** Code translations: what the values of a data element mean. */
export const PPPCTT = table('PPPCTT', ['CTT_ELEMENT', 'CTT_CODE'], {
  CTT_ELEMENT: digits(4),
  CTT_CODE: char(4),
  CTT_TRANSLATION: char(30),
});
