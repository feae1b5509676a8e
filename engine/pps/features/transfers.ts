import type { Feature } from '../feature.ts';
import { transferEdit } from '../programs/transfer-edit.ts';
import { PPPBYA, PPPDPE, PPPFGT, PPPTOE } from '../tables/transfers.ts';

/** Payroll expense transfers. */
export const TRANSFERS: Feature = {
  ctl: [PPPBYA, PPPFGT],
  edb: [PPPDPE],
  pay: [PPPTOE],
  programs: { PPPTOEDT: transferEdit },
};
