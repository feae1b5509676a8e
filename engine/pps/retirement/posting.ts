import { firstOfMonth } from '../../kit/dates.ts';
import { lesser, one, percentOf, RATE } from '../../kit/decimal.ts';
import { DATE_FIELD, digitsField, signedField, textField, type ValuesOf } from '../../kit/records.ts';
import type { Employee } from '../tables/edb.ts';
import type { Membership, RetirementPlan } from '../tables/retirement.ts';
import type { History } from './history.ts';

/** One change for the retirement system. */
export const TRANSACTION = {
  EMPLOYEE_ID: digitsField(9),
  ACTION: textField(4),
  NAME: textField(26),
  PLAN: textField(1),
  PERIOD: DATE_FIELD,
  SERVICE_MONTHS: signedField(5),
  COVERED_PAY: signedField(9),
  MEMBER_AMOUNT: signedField(9),
  EMPLOYER_AMOUNT: signedField(9),
};
export type Transaction = ValuesOf<typeof TRANSACTION>;

const NO_AMOUNTS = { SERVICE_MONTHS: 0n, COVERED_PAY: 0n, MEMBER_AMOUNT: 0n, EMPLOYER_AMOUNT: 0n };

/** Gives a member's history with the month in it, and the transactions that say what changed. */
export function postMonth(
  employee: Employee,
  member: Membership,
  plan: RetirementPlan,
  known: History | undefined,
): { history: History; transactions: Transaction[] } {
  const { EMPLOYEE_ID, PERIOD_END_DATE: PERIOD, COVERED_PAY } = member;
  const who = { EMPLOYEE_ID, NAME: employee.EMP_NAME, PLAN: member.PLAN_CODE };
  const before: History = known ?? {
    ...who,
    STATUS: 'A',
    ENTRY_DATE: firstOfMonth(PERIOD),
    LAST_PERIOD: '',
    SERVICE_MONTHS: 0n,
    COVERED_PAY: 0n,
    CONTRIBUTIONS: 0n,
  };
  const month = {
    SERVICE_MONTHS: lesser(member.COVERED_TIME, one(RATE)),
    COVERED_PAY,
    MEMBER_AMOUNT: percentOf(COVERED_PAY, plan.MEMBER_PERCENT),
    EMPLOYER_AMOUNT: percentOf(COVERED_PAY, plan.EMPLOYER_PERCENT),
  };
  const transactions: Transaction[] = [];
  const send = (ACTION: string, amounts: typeof month = NO_AMOUNTS): void => {
    transactions.push({ ...who, ACTION, PERIOD, ...amounts });
  };
  if (known === undefined) send('ADD');
  if (before.NAME !== who.NAME) send('NAME');
  if (before.PLAN !== who.PLAN) send('PLAN');
  if (before.STATUS !== employee.EMP_STATUS) send(employee.EMP_STATUS === 'S' ? 'SEP' : 'REH');
  if (COVERED_PAY !== 0n || month.SERVICE_MONTHS !== 0n) send('POST', month);
  const history = {
    ...before,
    ...who,
    STATUS: employee.EMP_STATUS,
    LAST_PERIOD: PERIOD,
    SERVICE_MONTHS: before.SERVICE_MONTHS + month.SERVICE_MONTHS,
    COVERED_PAY: before.COVERED_PAY + COVERED_PAY,
    CONTRIBUTIONS: before.CONTRIBUTIONS + month.MEMBER_AMOUNT,
  };
  return { history, transactions };
}
