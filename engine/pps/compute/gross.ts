import { CENTS, divideHalfUp, one, RATE } from '../../kit/decimal.ts';
import type { Dos } from '../tables/ctl.ts';

const PRODUCT_TO_CENTS = one(RATE + RATE + RATE - CENTS);

/** Rate times time times the DOS code's factor, rounded once. */
export function grossOf(rate: bigint, time: bigint, dos: Dos): bigint {
  return divideHalfUp(rate * time * dos.DOS_RATE_FACTOR, PRODUCT_TO_CENTS);
}
