import type { Feature } from '../feature.ts';

/** Title codes, and merit rates. */
export const TITLES: Feature = {};
