import type { Feature } from '../feature.ts';
import { transferEdit } from '../programs/transfer-edit.ts';
import { transferExtract } from '../programs/transfer-extract.ts';
import { cycleFields } from '../screens/pay-entry.ts';
import { LISTED, MASS, SINGLE } from '../screens/transfer-choices.ts';
import { transferEntry } from '../screens/transfer-entry.ts';
import { PPPBYA, PPPDPE, PPPFGT, PPPTOE } from '../tables/transfers.ts';

/** Payroll expense transfers. */
export const TRANSFERS: Feature = {
  ctl: [PPPBYA, PPPFGT],
  edb: [PPPDPE],
  pay: [PPPTOE],
  programs: { PPPTOEDT: transferEdit, PPPTOEXT: transferExtract },
  functions: {
    ETOE: { title: 'Expense Transfers', menu: 'MAIN', fields: cycleFields },
    EDTS: transferEntry(SINGLE),
    EDTM: transferEntry(MASS),
    EDTL: transferEntry(LISTED),
  },
};
