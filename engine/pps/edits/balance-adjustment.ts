import type { Database } from '../../host/database.ts';
import { CENTS, plainDecimal } from '../../kit/decimal.ts';
import { cardFields } from '../cards.ts';
import { ELEMENTS, elementsOf, ficaCodesOf } from '../compute/fica.ts';
import { PPPPER } from '../tables/edb.ts';
import { type BalanceAdjustment, PPPDAT } from '../tables/fica.ts';
import type { Findings } from './findings.ts';

export const ADJUSTMENT_CODE = 'DA';
const CARD = { id: [1, 9], code: [11, 12], element: [14, 17], amount: [19, 28] } as const;
const AMOUNT_WIDTH = 10;

export function adjustmentCard({ EMPLOYEE_ID, ELEMENT, AMOUNT }: BalanceAdjustment): string {
  return [EMPLOYEE_ID, ADJUSTMENT_CODE, ELEMENT, plainDecimal(AMOUNT, CENTS).padStart(AMOUNT_WIDTH)].join(' ');
}

/** Undefined if the card is rejected. */
export function editBalanceAdjustment(db: Database, card: string, findings: Findings): BalanceAdjustment | undefined {
  const { id, element, amount } = cardFields(CARD, card, findings);
  if (findings.rejected) return undefined;
  if (db.find(PPPPER, { EMPLOYEE_ID: id }) === undefined) return findings.refuse('36011');
  const codes = ficaCodesOf(db, id);
  if (codes.MIN_RECORD_FLAG === '1') return findings.refuse('36080');
  if (!Object.values<string>(ELEMENTS).includes(element)) return findings.refuse('36081');
  if (!elementsOf(codes).includes(element)) return findings.refuse('36082');
  const cents = PPPDAT.columns.AMOUNT.parse(amount);
  if (cents === undefined || cents < 0n) return findings.refuse('36083');
  return { EMPLOYEE_ID: id, ELEMENT: element, AMOUNT: cents };
}
