import type { Feature } from '../feature.ts';
import { correctContributionBases } from '../programs/contribution-base.ts';
import { PPPAPB, PPPMCB } from '../tables/contribution-base.ts';

/** One-time corrections that report before they update. */
export const CORRECTIONS: Feature = { edb: [PPPAPB, PPPMCB], programs: { PPOT1808: correctContributionBases } };
