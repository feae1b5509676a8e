import type { Database } from '../host/database.ts';
import { CENTS, divideHalfUp, lesser, one, parseDecimal, sum } from '../kit/decimal.ts';
import { dollars, PERCENT, parameter, required, UCBBAL, UCBRAT, type WorkItem } from './tables.ts';

const MONTHS_A_YEAR = 12;
/** A yearly percentage divided by this is the monthly rate. */
const RATE_DIVISOR = BigInt(MONTHS_A_YEAR) * 100n * one(PERCENT);
const MONTHS_TO_FIRST_INSTALMENT = 2;

export interface Terms {
  readonly amount: bigint;
  readonly months: bigint;
  readonly type: string;
  readonly rate: bigint;
  readonly serviceFee: bigint;
  readonly instalment: bigint;
  readonly fee: bigint;
  readonly proceeds: bigint;
  readonly firstDue: string;
  readonly maturity: string;
}

/** The level payment, worked as one exact fraction and rounded once. */
export function instalmentOf(cents: bigint, yearlyRate: bigint, months: bigint): bigint {
  if (yearlyRate === 0n) return divideHalfUp(cents, months);
  const grown = (RATE_DIVISOR + yearlyRate) ** months;
  return divideHalfUp(cents * yearlyRate * grown, RATE_DIVISOR * (grown - RATE_DIVISOR ** months));
}

/** The first of the month that is so many months after the date's. */
export function monthsOn(date: string, months: number): string {
  const first = new Date(`${date.slice(0, 7)}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return first.toISOString().slice(0, 10);
}

/** Undefined unless it is a number above zero. */
export function positive(text: string, scale: number = CENTS): bigint | undefined {
  const units = parseDecimal(text, scale) ?? 0n;
  return units > 0n ? units : undefined;
}

export function monthsOf(db: Database, { TERM }: WorkItem): bigint | undefined {
  const months = positive(TERM, 0);
  return months && months <= parameter(db, 'LONGEST TERM') ? months : undefined;
}

export function isLongTerm(db: Database, months: bigint): boolean {
  return months > parameter(db, 'LONGEST SHORT TERM');
}

export function maximumLoan(db: Database, SSN: string): bigint {
  const balance = sum(db.rows(UCBBAL, { SSN }).map(({ BALANCE }) => BALANCE));
  return lesser(dollars(db, 'LARGEST LOAN'), (balance * parameter(db, 'PERCENT OF BALANCE')) / 100n);
}

/** What the item takes from each fund. Undefined if an amount is no number. */
export function drawsOf(item: WorkItem): Map<string, bigint> | undefined {
  const draws = new Map<string, bigint>();
  for (const [fund, keyed] of [
    [item.FUND_1, item.AMOUNT_1],
    [item.FUND_2, item.AMOUNT_2],
  ] as const) {
    if (fund + keyed === '') continue;
    const amount = positive(keyed);
    if (amount === undefined) return undefined;
    draws.set(fund, (draws.get(fund) ?? 0n) + amount);
  }
  return draws;
}

/** Undefined while the amount or the term is unfit. */
export function termsOf(db: Database, item: WorkItem): Terms | undefined {
  const [amount, months] = [positive(item.AMOUNT), monthsOf(db, item)];
  if (amount === undefined || months === undefined) return undefined;
  const type = isLongTerm(db, months) ? 'LONG' : 'SHORT';
  const { INTEREST_RATE: rate, SERVICE_FEE: serviceFee } = required(db, UCBRAT, { LOAN_TYPE: type });
  const fee = dollars(db, 'LOAN FEE');
  const firstDue = monthsOn(item.CHECK_DATE, MONTHS_TO_FIRST_INSTALMENT);
  const maturity = monthsOn(firstDue, Number(months) - 1);
  const instalment = instalmentOf(amount, rate, months);
  return { amount, months, type, rate, serviceFee, instalment, fee, proceeds: amount - fee, firstDue, maturity };
}
