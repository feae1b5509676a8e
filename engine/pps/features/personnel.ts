import type { Feature } from '../feature.ts';

/** Hiring, separating and renumbering employees, and monthly maintenance. */
export const PERSONNEL: Feature = {};
