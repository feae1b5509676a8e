import type { Feature } from '../feature.ts';
import { ppp010, ppp150, ppp851 } from '../programs/control-file.ts';
import { convertDues, ppp122 } from '../programs/retained-dues.ts';
import { PPPBUT, PPPBUW, PPPDUE } from '../tables/dues.ts';

/** Bargaining units and retained union dues. */
export const DUES: Feature = {
  ctl: [PPPBUT],
  edb: [PPPDUE],
  pay: [PPPBUW],
  histories: [PPPBUT],
  programs: { PPP010: ppp010, PPP122: ppp122, PPP150: ppp150, PPP851: ppp851, PPOT1352: convertDues },
};
