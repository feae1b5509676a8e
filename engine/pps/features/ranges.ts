import type { Feature } from '../feature.ts';
import { stepCard } from '../maintenance/step-card.ts';
import { ppp960 } from '../programs/ppp960.ts';
import { convertRanges } from '../programs/range-to-step.ts';
import { PPPACT, PPPSTP } from '../tables/ranges.ts';

/** Range-to-step conversion, and costing. */
export const RANGES: Feature = {
  ctl: [PPPACT],
  edb: [PPPSTP],
  employeeCards: { ST: stepCard },
  programs: { PPOT1581: convertRanges, PPP960: ppp960 },
};
