import { char, date, digits, table } from '../../host/tables.ts';

/** Data element to screens: which elements each screen shows, and in what order. */
export const PPPDES = table('PPPDES', ['DES_SCREEN', 'DES_ELEM_NO'], {
  DES_SCREEN: char(4),
  DES_ELEM_NO: digits(4),
  DES_ORDER: digits(2),
});

/** The dates on which an employee signed forms, by data element. */
export const PPPSGN = table('PPPSGN', ['EMPLOYEE_ID', 'ELEM_NO'], {
  EMPLOYEE_ID: digits(9),
  ELEM_NO: digits(4),
  SIGNATURE_DATE: date(),
});
