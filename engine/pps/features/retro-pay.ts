import type { Feature } from '../feature.ts';

/** Retroactive pay. */
export const RETRO_PAY: Feature = {};
