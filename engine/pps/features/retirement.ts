import type { Feature } from '../feature.ts';

/** The files for the retirement system and corporate personnel. */
export const RETIREMENT: Feature = {};
