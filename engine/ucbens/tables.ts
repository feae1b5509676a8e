import type { Database } from '../host/database.ts';
import { DataError } from '../host/failures.ts';
import {
  type Column,
  char,
  date,
  decimal,
  digits,
  oneOf,
  optional,
  type Row,
  type RowOf,
  type Table,
  table,
} from '../host/tables.ts';
import { CENTS } from '../kit/decimal.ts';

/** Percentages are quoted as 6.600. */
export const PERCENT = 3;

const text = (width: number): Column<string> => optional(char(width), '');
const money = (): Column<bigint> => decimal(11, CENTS);

export const UCBMEM = table('UCBMEM', ['SSN'], {
  SSN: digits(9),
  NAME: char(26),
  EMPLOYEE_ID: digits(9),
  PAYROLL_STATUS: char(1),
  MEMBER_STATUS: text(1),
  LIEN_CODE: text(2),
  LEAVE_END_DATE: optional(date(), ''),
});
export type Member = RowOf<typeof UCBMEM>;

export const UCBBAL = table('UCBBAL', ['SSN', 'FUND'], { SSN: digits(9), FUND: char(3), BALANCE: money() });

/** The liens that bar a loan. */
export const UCBLIE = table('UCBLIE', ['LIEN_CODE'], { LIEN_CODE: char(2), DESCRIPTION: char(30) });

const UCBPRM = table('UCBPRM', ['NAME'], { NAME: char(20), VALUE: decimal(9, 0) });

export const UCBRAT = table('UCBRAT', ['LOAN_TYPE'], {
  LOAN_TYPE: oneOf('SHORT', 'LONG'),
  INTEREST_RATE: decimal(5, PERCENT),
  SERVICE_FEE: decimal(5, PERCENT),
});

/** The checkwrite calendar. A request received by the cut-off is expected in that checkwrite. */
export const UCBCKW = table('UCBCKW', ['CHECK_DATE'], { CHECK_DATE: date(), CUTOFF_DATE: date() });

export const UCBMSG = table('UCBMSG', ['CODE'], { CODE: char(3), MAY_OVERRIDE: oneOf('Y', 'N'), TEXT: char(60) });

export const UCBUSR = table('UCBUSR', ['USER_ID'], { USER_ID: char(8), ROLE: oneOf('EDITOR', 'AUDITOR') });

/** Work items. Amounts and the term stay as keyed, since a bad one must reach the Edit queue to be put right. */
export const UCBAPP = table('UCBAPP', ['LOAN_NBR'], {
  LOAN_NBR: char(8),
  REQUEST_NBR: digits(6),
  SSN: digits(9),
  RECEIVED_DATE: date(),
  CHECK_DATE: date(),
  AMOUNT: text(9),
  TERM: text(3),
  FUND_1: text(3),
  AMOUNT_1: text(9),
  FUND_2: text(3),
  AMOUNT_2: text(9),
  PRIORITY: oneOf('Y', 'N'),
  /** Edit codes, with blanks between. */
  OVERRIDES: text(60),
  QUEUE: oneOf('EDIT', 'AUDIT', 'COMMIT', 'CALLUP', 'FUNDED', 'CANCEL'),
  ROUTED_FROM: char(6),
  CALLUP_DATE: optional(date(), ''),
  NOTE: oneOf('NONE', 'SENT', 'SIGNED'),
});
export type WorkItem = RowOf<typeof UCBAPP>;

export const UCBHIS = table('UCBHIS', ['LOAN_NBR', 'SEQ_NBR'], {
  LOAN_NBR: char(8),
  SEQ_NBR: decimal(5, 0),
  EVENT_DATE: date(),
  USER_ID: char(8),
  EVENT: char(58),
});

/** Funded loans, whose terms no longer follow the rate table. */
export const UCBLON = table('UCBLON', ['LOAN_NBR'], {
  LOAN_NBR: char(8),
  SSN: digits(9),
  FUND_DATE: date(),
  CHECK_NBR: decimal(8, 0),
  PROCEEDS: money(),
  INSTALMENT: money(),
  FIRST_DUE_DATE: date(),
  MATURITY_DATE: date(),
});

export const TABLES = [UCBAPP, UCBBAL, UCBCKW, UCBHIS, UCBLIE, UCBLON, UCBMEM, UCBMSG, UCBPRM, UCBRAT, UCBUSR];

export function required<R extends Row>(db: Database, from: Table<R>, key: NoInfer<Partial<R>>): R {
  const row = db.find(from, key);
  if (row === undefined)
    throw new DataError(`${Object.values(key)} IS NOT ON TABLE ${from.name}. ADD IT AND RUN UCBLOAD`);
  return row;
}

export function parameter(db: Database, NAME: string): bigint {
  return required(db, UCBPRM, { NAME }).VALUE;
}

/** A parameter in whole dollars, as cents. */
export function dollars(db: Database, name: string): bigint {
  return parameter(db, name) * 100n;
}

export function message(db: Database, CODE: string): string {
  return `${CODE} ${required(db, UCBMSG, { CODE }).TEXT}`;
}
