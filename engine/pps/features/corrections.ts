import type { Feature } from '../feature.ts';

/** One-time corrections that report before they update. */
export const CORRECTIONS: Feature = {};
