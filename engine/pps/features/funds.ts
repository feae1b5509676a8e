import type { Feature } from '../feature.ts';
import { AFMN } from '../screens/fund-forms.ts';
import { AFAD, AFDS, AFUP, AFYU } from '../screens/funds.ts';
import { AFPAFA, AFPAFT, AFPAFY, AFPDPA, AFPFND } from '../tables/funds.ts';

/** Accounts and funds, and which of them are open. */
export const FUNDS: Feature = {
  ctl: [AFPAFT, AFPAFA, AFPAFY, AFPDPA, AFPFND],
  functions: { AFMN, AFAD, AFUP, AFDS, AFYU },
};
