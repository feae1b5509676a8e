import type { Feature } from '../feature.ts';
import { wageIncreaseReport } from '../programs/wage-increases.ts';

/** Merging adjustment files. */
export const ADJUSTMENTS: Feature = { programs: { PPOT1708: wageIncreaseReport } };
