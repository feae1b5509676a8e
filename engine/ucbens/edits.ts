/** The edits of a new loan. A code is the edit's number and letter: E5B is edit 5 b. */
import type { Environment } from '../host/application.ts';
import type { Database } from '../host/database.ts';
import { sum } from '../kit/decimal.ts';
import { dollars, required, UCBBAL, UCBLIE, UCBLON, UCBMEM, type WorkItem } from './tables.ts';
import { drawsOf, isLongTerm, maximumLoan, monthsOf, positive, termsOf } from './terms.ts';

const ELIGIBLE_MEMBER_STATUSES = ['L', 'V'];

function yearAfter(date: string): string {
  return `${Number(date.slice(0, 4)) + 1}${date.slice(4)}`;
}

function* memberEdits({ db, today }: Environment, { SSN, CHECK_DATE }: WorkItem): Generator<string> {
  const { PAYROLL_STATUS, MEMBER_STATUS, LIEN_CODE, LEAVE_END_DATE } = required(db, UCBMEM, { SSN });
  if (PAYROLL_STATUS !== 'A' && !ELIGIBLE_MEMBER_STATUSES.includes(MEMBER_STATUS)) yield 'E1A';
  if (db.find(UCBLIE, { LIEN_CODE })) yield 'E2A';
  if (LEAVE_END_DATE >= today) yield 'E3A';
  if (db.rows(UCBLON, { SSN }).some(({ FUND_DATE }) => yearAfter(FUND_DATE) >= CHECK_DATE)) yield 'E4A';
}

function* amountEdits(db: Database, { SSN, AMOUNT }: WorkItem): Generator<string> {
  const amount = positive(AMOUNT);
  if (amount === undefined) return yield 'E5A';
  if (amount % dollars(db, 'LOAN INCREMENT') !== 0n) yield 'E5A';
  if (amount < dollars(db, 'SMALLEST LOAN')) yield 'E5B';
  if (amount > maximumLoan(db, SSN)) yield 'E5C';
  if (amount > dollars(db, 'LARGEST LOAN')) yield 'E5D';
}

function* fundEdits(db: Database, item: WorkItem): Generator<string> {
  const draws = drawsOf(item);
  if (draws === undefined) return yield 'E6A';
  if (draws.size === 0) return yield 'E6C';
  if ([...draws].some(([FUND, draw]) => draw > (db.find(UCBBAL, { SSN: item.SSN, FUND })?.BALANCE ?? 0n))) yield 'E6B';
  if (sum(draws.values()) !== positive(item.AMOUNT)) yield 'E6D';
}

function* repaymentEdits({ db, today }: Environment, item: WorkItem): Generator<string> {
  const [terms, months] = [termsOf(db, item), monthsOf(db, item)];
  if (terms && terms.instalment <= dollars(db, 'INSTALMENT FLOOR')) yield 'E7A';
  if (months === undefined) yield 'E8B';
  else if (isLongTerm(db, months)) yield 'E8A';
  if (item.CHECK_DATE < today) yield 'E9A';
}

/** The edits that the item fails today, less those overridden. */
export function failedEdits(environment: Environment, item: WorkItem): string[] {
  const { db } = environment;
  return [
    ...memberEdits(environment, item),
    ...amountEdits(db, item),
    ...fundEdits(db, item),
    ...repaymentEdits(environment, item),
  ].filter((code) => !item.OVERRIDES.includes(code));
}
