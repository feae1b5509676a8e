import { char, date, decimal, digits, type RowOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

/** The retirement plans, with their contributions as percentages of covered pay. */
export const PPPURP = table('PPPURP', ['PLAN_CODE'], {
  PLAN_CODE: char(1),
  MEMBER_PERCENT: decimal(7, RATE),
  EMPLOYER_PERCENT: decimal(7, RATE),
});
export type RetirementPlan = RowOf<typeof PPPURP>;

/** Each member's plan, and the latest month's covered pay and time. */
export const PPPUCR = table('PPPUCR', ['EMPLOYEE_ID'], {
  EMPLOYEE_ID: digits(9),
  PLAN_CODE: char(1),
  PERIOD_END_DATE: date(),
  COVERED_PAY: decimal(9, CENTS),
  /** 1.0000 is a full month. */
  COVERED_TIME: decimal(5, RATE),
});
export type Membership = RowOf<typeof PPPUCR>;
