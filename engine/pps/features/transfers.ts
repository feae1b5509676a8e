import type { Feature } from '../feature.ts';

/** Payroll expense transfers. */
export const TRANSFERS: Feature = {};
