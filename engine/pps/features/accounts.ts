import { unitConversion } from '../accounts/conversion.ts';
import { reload, unload } from '../accounts/unload.ts';
import type { Feature } from '../feature.ts';
import { PPPDIS } from '../tables/edb.ts';
import { PPPERN, PPPTHF } from '../tables/pay.ts';

/** Converting to the full accounting unit. */
export const ACCOUNTS: Feature = {
  programs: {
    PPUNLOAD: unload,
    PPRELOAD: reload,
    PPO1138A: unitConversion(PPPDIS, 'DIST_PAYRATE'),
    PPO1138D: unitConversion(PPPERN, 'GROSS'),
    PPO1138S: unitConversion(PPPTHF, 'GROSS'),
  },
};
