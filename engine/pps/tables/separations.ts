import { date, digits, table } from '../../host/tables.ts';

/** Separation dates. One is pending while its employee is still active. */
export const PPPSPD = table('PPPSPD', ['EMPLOYEE_ID'], { EMPLOYEE_ID: digits(9), SEPARATION_DATE: date() });
