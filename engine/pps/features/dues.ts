import type { Feature } from '../feature.ts';

/** Bargaining units and retained union dues. */
export const DUES: Feature = {};
