import type { Feature } from '../feature.ts';
import { GROSS_TO_NET_TABLE } from '../maintenance/gross-to-net-table.ts';
import { titleUnitCard } from '../maintenance/title-unit-card.ts';
import { BARGAINING_UNIT_TABLE, BENEFITS_RATES_TABLE, CODE_TRANSLATION_TABLE } from '../maintenance/unit-tables.ts';
import { ppp290 } from '../programs/ppp290.ts';
import { PPPATU, PPPBRT, PPPCTT, PPPMCT } from '../tables/mass-changes.ts';

/** Mass changes to employees, and the control tables that a new bargaining unit touches. */
export const MASS_CHANGES: Feature = {
  ctl: [PPPBRT, PPPCTT, PPPMCT],
  edb: [PPPATU],
  controlCards: [GROSS_TO_NET_TABLE, BENEFITS_RATES_TABLE, BARGAINING_UNIT_TABLE, CODE_TRANSLATION_TABLE],
  employeeCards: { TU: titleUnitCard },
  programs: { PPP290: ppp290 },
};
