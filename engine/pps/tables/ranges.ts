import { char, date, digits, oneOf, table } from '../../host/tables.ts';
import { DATE_FIELD, digitsField, signedField, textField } from '../../kit/records.ts';

/** Personnel action codes, and whether costing takes each. */
export const PPPACT = table('PPPACT', ['ACTION_CODE'], {
  ACTION_CODE: digits(2),
  ACTION_NAME: char(30),
  COSTED: oneOf('Y', 'N'),
});

/** The step of each distribution that has one, and the action that put it there. */
export const PPPSTP = table('PPPSTP', ['EMPLOYEE_ID', 'DIST_NUM'], {
  EMPLOYEE_ID: digits(9),
  DIST_NUM: digits(2),
  STEP: digits(3),
  ACTION_CODE: digits(2),
  ACTION_DATE: date(),
});

/** A change of rate, for costing. The percent and rates have four decimals. */
export const COSTING_RECORD = {
  EMPLOYEE_ID: digitsField(9),
  DIST_NUM: digitsField(2),
  ACTION_CODE: digitsField(2),
  EFFECTIVE: DATE_FIELD,
  FULL_ACCT_UNIT: textField(16),
  RATE_CODE: textField(1),
  PERCENT: signedField(5),
  OLD_RATE: signedField(9),
  NEW_RATE: signedField(9),
};
