import type { Feature } from '../feature.ts';

/** Looking up an employee's records and pay. */
export const INQUIRY: Feature = {};
