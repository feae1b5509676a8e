import { unitConversion } from '../accounts/conversion.ts';
import { reload, unload } from '../accounts/unload.ts';
import type { Feature } from '../feature.ts';

/** Converting to the full accounting unit. */
export const ACCOUNTS: Feature = {
  programs: {
    PPUNLOAD: unload,
    PPRELOAD: reload,
    PPO1138A: unitConversion('PPPDIS', 'DIST_PAYRATE'),
    PPO1138B: unitConversion('PPPDST', 'DIST_PAYRATE'),
    PPO1138C: unitConversion('PPPFBA', 'BALANCE'),
    PPO1138D: unitConversion('PPPERN', 'GROSS'),
    PPO1138E: unitConversion('PPPTOE', 'GROSS'),
    PPO1138F: unitConversion('PPPEUD', 'GROSS'),
    PPO1138H: unitConversion('PPPABD', 'AMOUNT'),
    PPO1138I: unitConversion('PPPABE', 'GROSS'),
    PPO1138J: unitConversion('PPPABF', 'AMOUNT'),
    PPO1138K: unitConversion('PPPTHA', 'GROSS'),
    PPO1138M: unitConversion('PPPAWR', 'AWARD_AMOUNT'),
    PPO1138N: unitConversion('PPPAWD', 'AWARD_AMOUNT'),
    PPO1138P: unitConversion('PPPGTNH', 'GTN_AMOUNT'),
    PPO1138S: unitConversion('PPPTHF', 'GROSS'),
    PPO1138T: unitConversion('PPPTIM', 'PAY_RATE'),
  },
};
