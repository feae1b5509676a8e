import type { Feature } from '../feature.ts';
import { ppi740 } from '../programs/ppi740.ts';
import { ppp711 } from '../programs/ppp711.ts';
import { convertHistory } from '../retirement/conversion.ts';
import { PPPUCR, PPPURP } from '../tables/retirement.ts';

/** The files for the retirement system and corporate personnel. */
export const RETIREMENT: Feature = {
  ctl: [PPPURP],
  edb: [PPPUCR],
  programs: { PPI740: ppi740, PPP711: ppp711, PPOT1146: convertHistory },
};
