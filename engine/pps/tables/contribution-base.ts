import { decimal, digits, table } from '../../host/tables.ts';

/** An academic appointment's months of service, and the months that its pay is spread over. */
export const PPPAPB = table('PPPAPB', ['EMPLOYEE_ID', 'APPT_NUM'], {
  EMPLOYEE_ID: digits(9),
  APPT_NUM: digits(2),
  APPT_BASIS: digits(2),
  APPT_PAID_OVER: digits(2),
});

/** The medical contribution base: a year's full-time pay, in whole dollars. */
export const PPPMCB = table('PPPMCB', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  MCB_AMOUNT: decimal(7, 0),
});
