import { char, date, decimal, digits, oneOf, optional, type RowOf, type Table, table } from '../host/tables.ts';
import { CENTS } from '../kit/decimal.ts';

/** Budget, location and fund: `00-001-02 HN 10010`. */
export const ACCOUNT_LENGTH = 18;
export const TEXT_LENGTH = 60;

const account = char(ACCOUNT_LENGTH);
const budget = char(12);
const user = char(8);
const money = decimal(8, CENTS);
const note = optional(char(TEXT_LENGTH), '');
const PERIOD = { SSN: digits(9), FISCAL_YR: char(9), PPD: char(3) };
const PERIOD_KEY = ['SSN', 'FISCAL_YR', 'PPD'] as const;
const SHARE = { ACCOUNT: account, OBJ: digits(4), SEM: optional(char(2), ''), AMOUNT: money };

export const MESSAGES = table('IBSMSG', ['CODE'], { CODE: char(20), TEXT: char(79) });

/** One row. */
export const CONTROL = table('IBSCTL', ['FIRST_FORM'], {
  FIRST_FORM: digits(6),
  FEDERAL_DAYS: digits(3),
  CENTRAL_DESK: user,
  SPLIT_MONTHS: char(35),
});

export const ACCOUNTS = table('IBSACCT', ['ACCOUNT'], {
  ACCOUNT: account,
  KIND: oneOf('GENERAL', 'FEDERAL', 'POOLED', 'CLEARING'),
});

export const COST_CENTERS = table('IBSCCTR', ['ACCOUNT', 'CENTER'], { ACCOUNT: account, CENTER: char(5) });

export const ROUTES = table('IBSROUTE', ['BUDGET', 'SEQ'], { BUDGET: budget, SEQ: digits(2), APPROVER: user });

export const EMPLOYEES = table('IBSEMP', ['SSN'], {
  SSN: PERIOD.SSN,
  NAME: char(24),
  HOME_BUDGET: budget,
  SALARY_PLAN: char(3),
});

export const PERIODS = table('IBSPPD', PERIOD_KEY, {
  ...PERIOD,
  STATUS: oneOf('ENCUMBERED', 'PAID', 'DISTRIBUTED'),
  PAY_DATE: date(),
});

export const PAY = table('IBSPAY', [...PERIOD_KEY, 'NUM'], {
  ...PERIOD,
  NUM: digits(1),
  ACCOUNT: account,
  OBJ: SHARE.OBJ,
  PAID: money,
  EARNED: money,
  VOUCHER: optional(char(6), ''),
});

export const DISTRIBUTIONS = table('IBSDIST', [...PERIOD_KEY, 'NUM', 'ACCOUNT', 'OBJ', 'SEM'], {
  ...PERIOD,
  NUM: digits(1),
  ...SHARE,
});

export const FORMS = table('IBSFORM', ['FORM'], {
  FORM: digits(6),
  ...PERIOD,
  NUM: digits(1),
  ORIGIN: oneOf('UPET', 'PYTR'),
  STATUS: oneOf('PENDING', 'PROCESSED', 'REJECTED', 'CANCELLED'),
  AUTHOR: user,
  CREATED: date(),
  BUDGET: budget,
  EXPLANATION: note,
  COPIES: note,
});

/** A debit is positive and a credit negative. */
export const FORM_LINES = table('IBSFLINE', ['FORM', 'ACCOUNT', 'OBJ', 'SEM'], {
  FORM: digits(6),
  ...SHARE,
  CENTER: optional(char(5), ''),
  TIEBACK: note,
  DETAIL: note,
});

export const APPROVALS = table('IBSAPPR', ['FORM', 'SEQ'], {
  FORM: digits(6),
  SEQ: digits(2),
  APPROVER: user,
  APPROVED: optional(date(), ''),
});

export const TABLES: readonly Table[] = [
  MESSAGES,
  CONTROL,
  ACCOUNTS,
  COST_CENTERS,
  ROUTES,
  EMPLOYEES,
  PERIODS,
  PAY,
  DISTRIBUTIONS,
  FORMS,
  FORM_LINES,
  APPROVALS,
];

export type Employee = RowOf<typeof EMPLOYEES>;
export type Period = RowOf<typeof PERIODS>;
export type PeriodKey = Pick<Period, (typeof PERIOD_KEY)[number]>;
export type PayLine = RowOf<typeof PAY>;
export type Share = Pick<RowOf<typeof DISTRIBUTIONS>, keyof typeof SHARE>;
export type Form = RowOf<typeof FORMS>;
export type FormLine = Omit<RowOf<typeof FORM_LINES>, 'FORM'>;
