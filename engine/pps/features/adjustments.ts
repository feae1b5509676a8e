import type { Feature } from '../feature.ts';

/** Merging adjustment files. */
export const ADJUSTMENTS: Feature = {};
