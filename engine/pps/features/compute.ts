import type { Feature } from '../feature.ts';
import { ppp360 } from '../programs/ppp360.ts';
import { ppp380 } from '../programs/ppp380.ts';
import { ppp390 } from '../programs/ppp390.ts';
import { ppp400 } from '../programs/ppp400.ts';
import { ppp440 } from '../programs/ppp440.ts';
import { cycleFields, ETAP, ETFT, ETRA } from '../screens/pay-entry.ts';
import { OPT1 } from '../screens/rush-check.ts';
import { PAY_TABLES } from '../tables/pay.ts';
import { PPPLVD, PPPPYB, PPPPYD, PPPYTD, PPPYTS } from '../tables/year-to-date.ts';

/** Entering payments, and paying them. */
export const COMPUTE: Feature = {
  ctl: [PPPLVD],
  edb: [PPPYTD, PPPYTS],
  pay: [...PAY_TABLES, PPPPYB, PPPPYD],
  programs: { PPP360: ppp360, PPP380: ppp380, PPP390: ppp390, PPP400: ppp400, PPP440: ppp440 },
  functions: {
    ETHF: { title: 'THF Entry/Update', menu: 'MAIN', fields: cycleFields },
    ETAP,
    ETFT,
    ETRA,
    SPCL: { title: 'Special Processes', menu: 'MAIN' },
    OPT1,
  },
};
