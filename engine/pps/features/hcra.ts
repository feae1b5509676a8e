import type { Feature } from '../feature.ts';

/** Taxing health care reimbursements. */
export const HCRA: Feature = {};
