import type { Feature } from '../feature.ts';

/** The 457(b) plan's balances. */
export const DEFERRALS: Feature = {};
