/** Exact decimals: a bigint counts units of its scale, so 1262.00 at scale 2 is 126200n. */

export const CENTS = 2;
/** Pay rates, time, factors and percentages all carry four decimals. */
export const RATE = 4;

const WRITTEN = /^([+-]?)\$?(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d*))?(-?)$/;

/** Takes `1262`, `1,262.00`, `-5.5` and `5.50-`. Undefined for anything else, or if a digit would be lost. */
export function parseDecimal(text: string, scale: number): bigint | undefined {
  const match = WRITTEN.exec(text.trim());
  if (match === null) return undefined;
  const [, before = '', whole = '', fraction = '', after = ''] = match;
  if (whole + fraction === '' || (before !== '' && after !== '')) return undefined;
  if (/[1-9]/.test(fraction.slice(scale))) return undefined;
  const units = BigInt(whole.replaceAll(',', '') + fraction.slice(0, scale).padEnd(scale, '0'));
  return before === '-' || after === '-' ? -units : units;
}

export function abs(units: bigint): bigint {
  return units < 0n ? -units : units;
}

export function lesser(one: bigint, other: bigint): bigint {
  return one < other ? one : other;
}

export function atLeastZero(units: bigint): bigint {
  return units < 0n ? 0n : units;
}

export function sum(amounts: Iterable<bigint>): bigint {
  let total = 0n;
  for (const amount of amounts) total += amount;
  return total;
}

/** Halves go away from zero, as with COBOL's ROUNDED, so a reversal undoes its payment to the cent. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  const quotient = (2n * abs(dividend) + abs(divisor)) / (2n * abs(divisor));
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

export function one(scale: number): bigint {
  return 10n ** BigInt(scale);
}

const HUNDRED_PERCENT = 100n * one(RATE);

export function percentOf(cents: bigint, percent: bigint): bigint {
  return divideHalfUp(cents * percent, HUNDRED_PERCENT);
}

/** `-1262.00` */
export function plainDecimal(units: bigint, scale: number): string {
  const digits = String(abs(units)).padStart(scale + 1, '0');
  const unsigned = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return units < 0n ? `-${unsigned}` : unsigned;
}

/** `1,262.00-`, with a blank in the sign's place if there is none. */
export function printedDecimal(units: bigint, scale: number): string {
  let grouped = plainDecimal(abs(units), scale);
  const point = scale === 0 ? grouped.length : grouped.indexOf('.');
  for (let at = point - 3; at > 0; at -= 3) grouped = `${grouped.slice(0, at)},${grouped.slice(at)}`;
  return grouped + (units < 0n ? '-' : ' ');
}
