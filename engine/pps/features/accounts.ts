import type { Feature } from '../feature.ts';

/** Converting to the full accounting unit. */
export const ACCOUNTS: Feature = {};
