/** The shares into which a pay line's earnings are divided, and their edits. */
import type { Database } from '../host/database.ts';
import { CENTS, divideHalfUp, parseDecimal, plainDecimal, sum } from '../kit/decimal.ts';
import { refuse } from './messages.ts';
import { controlOf, keyOf } from './periods.ts';
import { ACCOUNTS, DISTRIBUTIONS, PAY, type PayLine, type Period, type Share } from './tables.ts';

/** 100.00%, in hundredths. */
const WHOLE = 10_000n;

/** A line as it was typed. */
export interface Entry extends Omit<Share, 'AMOUNT'> {
  readonly amount: string;
  readonly percent: string;
}

export function dollars(cents: bigint): string {
  return plainDecimal(cents, CENTS);
}

export function amountOf(typed: string): bigint {
  const cents = parseDecimal(typed, CENTS);
  if (cents === undefined || cents < 0n || PAY.columns.PAID.parse(typed) === undefined) refuse('BAD-AMOUNT', typed);
  return cents;
}

function percentIn(typed: string): bigint {
  const hundredths = parseDecimal(typed, CENTS);
  return hundredths === undefined || hundredths < 0n || hundredths > WHOLE ? refuse('BAD-PERCENT', typed) : hundredths;
}

export function kindOf(db: Database, account: string): string {
  return db.find(ACCOUNTS, { ACCOUNT: account })?.KIND ?? refuse('NO-ACCOUNT', account);
}

export function totalOf(shares: readonly Share[]): bigint {
  return sum(shares.map(({ AMOUNT }) => AMOUNT));
}

function chargeOf({ ACCOUNT, OBJ, SEM }: Share): string {
  return `${ACCOUNT} ${OBJ} ${SEM}`.trim();
}

export function sharesOf(db: Database, pay: PayLine): Share[] {
  return db
    .rows(DISTRIBUTIONS, { ...keyOf(pay), NUM: pay.NUM })
    .map(({ ACCOUNT, OBJ, SEM, AMOUNT }) => ({ ACCOUNT, OBJ, SEM, AMOUNT }));
}

export function storeShares(db: Database, pay: PayLine, shares: readonly Share[]): void {
  const line = { ...keyOf(pay), NUM: pay.NUM };
  db.remove(DISTRIBUTIONS, line);
  for (const share of shares) db.put(DISTRIBUTIONS, { ...share, ...line });
}

/** Adds up the shares of each charge, and drops those that come to nothing. */
export function netted(shares: readonly Share[]): Share[] {
  const totals = new Map<string, Share>();
  for (const share of shares) {
    const AMOUNT = share.AMOUNT + (totals.get(chargeOf(share))?.AMOUNT ?? 0n);
    totals.set(chargeOf(share), { ...share, AMOUNT });
  }
  return [...totals.values()].filter(({ AMOUNT }) => AMOUNT !== 0n);
}

export function requireBalance(pay: PayLine, shares: readonly Share[]): void {
  const total = totalOf(shares);
  if (total !== pay.EARNED) refuse('OUT-OF-BALANCE', pay.PPD, pay.NUM, dollars(total), dollars(pay.EARNED));
}

function editCharge(db: Database, { PPD, PAY_DATE }: Period, { ACCOUNT, OBJ, SEM }: Entry): void {
  kindOf(db, ACCOUNT);
  if (!/^\d{4}$/.test(OBJ)) refuse('BAD-OBJECT', OBJ);
  if (SEM === '') return;
  if (SEM !== 'SU') refuse('BAD-SEMESTER', SEM);
  const [, month = ''] = PAY_DATE.split('-');
  if (!controlOf(db).SPLIT_MONTHS.split(' ').includes(month)) refuse('NO-SUMMER', PPD);
}

/** A percentage wins over an amount. The running total is what is rounded, so that 100% is the whole to the cent. */
export function editedShares(db: Database, period: Period, pay: PayLine, entries: readonly Entry[]): Share[] {
  let percentSoFar = 0n;
  const byPercent = (typed: string): bigint => {
    const before = divideHalfUp(pay.EARNED * percentSoFar, WHOLE);
    percentSoFar += percentIn(typed);
    return divideHalfUp(pay.EARNED * percentSoFar, WHOLE) - before;
  };
  const shares = entries.map((entry): Share => {
    editCharge(db, period, entry);
    const { amount, percent, ...charge } = entry;
    return { ...charge, AMOUNT: percent === '' ? amountOf(amount) : byPercent(percent) };
  });
  requireBalance(pay, shares);
  return netted(shares);
}
