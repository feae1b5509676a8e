import { tableLoad } from '../../host/utilities/table-load.ts';
import type { Feature } from '../feature.ts';
import { ICHK, IDSP } from '../screens/check-inquiries.ts';
import { RECORDS_MENU } from '../screens/inquiry.ts';
import { IDED, ILCR, IMEM, IOFF, IRTR, ISAB } from '../screens/record-inquiries.ts';
import { ERET } from '../screens/savings-entry.ts';
import { EDHC, IDTC } from '../screens/time-roster.ts';
import { PPPPCR } from '../tables/edb.ts';
import {
  PPPCAD,
  PPPCKD,
  PPPDBE,
  PPPDBY,
  PPPEAR,
  PPPGTR,
  PPPIDN,
  PPPLCR,
  PPPMBR,
  PPPOFF,
  PPPSAB,
} from '../tables/inquiry.ts';
import { PPPTHF } from '../tables/pay.ts';
import { TIME_COLLECTION } from '../tables/time-collection.ts';

const HDB = [PPPLCR, PPPOFF, PPPSAB];

/** Looking up an employee's records and pay. */
export const INQUIRY: Feature = {
  ctl: [PPPGTR],
  edb: [PPPCAD, PPPDBE, PPPDBY, PPPEAR, PPPIDN, PPPMBR, ...HDB],
  pay: [PPPCKD, ...TIME_COLLECTION],
  programs: { PPLDHDB: tableLoad(HDB), PPLDPCD: tableLoad([PPPCKD, PPPPCR, PPPTHF, ...TIME_COLLECTION]) },
  functions: {
    [RECORDS_MENU]: { title: 'Employee Records and Time', menu: 'MAIN' },
    ERET,
    ICHK,
    IDED,
    IDSP,
    IDTC,
    ILCR,
    IMEM,
    IOFF,
    IRTR,
    ISAB,
    EDHC,
  },
};
