import type { Feature } from '../feature.ts';
import { hcraIncome } from '../programs/hcra-income.ts';
import { PPPDAT, PPPFCB, PPPFIC } from '../tables/fica.ts';

/** Taxing health care reimbursements. */
export const HCRA: Feature = { edb: [PPPFCB, PPPFIC], pay: [PPPDAT], programs: { PPOTHCRA: hcraIncome } };
