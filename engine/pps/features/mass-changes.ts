import type { Feature } from '../feature.ts';

/** Mass changes to employees. */
export const MASS_CHANGES: Feature = {};
