import type { Feature } from '../feature.ts';

/** Range-to-step conversion, and costing. */
export const RANGES: Feature = {};
