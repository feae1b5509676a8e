import type { Feature } from '../feature.ts';
import { payRetroactively } from '../programs/retro-pay.ts';
import { PPPDTH, PPPHME, PPPPPS, PPPRCV, PPPRRT } from '../tables/retro-pay.ts';

/** Retroactive pay. */
export const RETRO_PAY: Feature = {
  ctl: [PPPDTH, PPPHME, PPPRCV, PPPRRT],
  edb: [PPPPPS],
  programs: { PPOT1515: payRetroactively },
};
