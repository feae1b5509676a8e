import type { Feature } from '../feature.ts';

/** Accounts and funds, and which of them are open. */
export const FUNDS: Feature = {};
