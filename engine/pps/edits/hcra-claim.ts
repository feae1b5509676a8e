import { readFields } from '../../kit/cards.ts';
import type { Findings } from './findings.ts';

export const CLAIM_LENGTH = 174;
const LAYOUT = {
  id: [1, 9],
  firstName: [10, 39],
  lastName: [40, 69],
  address1: [70, 99],
  address2: [100, 129],
  city: [130, 159],
  state: [160, 161],
  zip: [162, 166],
  status: [167, 167],
  amount: [168, CLAIM_LENGTH],
} as const;

export type ClaimFields = Readonly<Record<keyof typeof LAYOUT, string>>;

export function claimFields(record: string): ClaimFields {
  return readFields(LAYOUT, record);
}

/** Gives the claim in cents. The point must be in its column, so that a cut or shifted amount is never taken. */
export function editClaim(record: string, findings: Findings): bigint | undefined {
  const { length } = record.trimEnd();
  if (length < CLAIM_LENGTH) return findings.refuse('82001');
  if (length > CLAIM_LENGTH) return findings.refuse('82002');
  const { id, amount } = claimFields(record);
  if (!/^\d{9}$/.test(id)) findings.refuse('82003');
  return /^\d*\.\d\d$/.test(amount) ? BigInt(amount.replace('.', '')) : findings.refuse('82004');
}
