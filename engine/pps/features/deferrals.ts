import type { Feature } from '../feature.ts';
import { ppgrsfin, ppnetupd } from '../programs/dollar-balances.ts';
import { PPPDBR } from '../tables/dollar-balances.ts';

/** Dollar balances that a release adds, such as those of the 457 plans. */
export const DEFERRALS: Feature = { ctl: [PPPDBR], programs: { PPGRSFIN: ppgrsfin, PPNETUPD: ppnetupd } };
