import type { Feature } from '../feature.ts';
import { deductionCard } from '../maintenance/deduction-card.ts';
import { distributionCard } from '../maintenance/distribution-card.ts';
import { DOS_TABLE } from '../maintenance/dos-table.ts';
import { ppp855 } from '../programs/ppp855.ts';
import { EAPP, IAPP } from '../screens/appointments.ts';
import { CTL_TABLES, PPPDOS } from '../tables/ctl.ts';
import { EDB_TABLES } from '../tables/edb.ts';

/** Employees, their appointments, and the control tables that everything reads. */
export const BASE: Feature = {
  ctl: CTL_TABLES,
  edb: EDB_TABLES,
  histories: [PPPDOS],
  controlCards: [DOS_TABLE],
  employeeCards: { DD: deductionCard, DS: distributionCard },
  programs: { PPP855: ppp855 },
  functions: { EAPP, IAPP },
};
