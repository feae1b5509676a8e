import type { Feature } from '../feature.ts';
import { TITLE_TABLE } from '../maintenance/title-table.ts';
import { pptctutl } from '../programs/pptctutl.ts';
import { PPPCCR, PPPSLC, TITLE_RATE_TABLES } from '../tables/titles.ts';

/** Title codes, and merit rates. */
export const TITLES: Feature = {
  ctl: [PPPCCR, PPPSLC, ...TITLE_RATE_TABLES],
  controlCards: [TITLE_TABLE],
  programs: { PPTCTUTL: pptctutl },
};
