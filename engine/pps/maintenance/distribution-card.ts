import type { Environment } from '../../host/application.ts';
import { cardFields } from '../cards.ts';
import { type DistributionEntry, distributionEntry, editDistribution } from '../edits/distribution.ts';
import type { Findings } from '../edits/findings.ts';
import { PPPDIS } from '../tables/edb.ts';
import { type ElementChange, EMPLOYEE_CARD, elementChanges } from './employee-card.ts';

const CARD = {
  ...EMPLOYEE_CARD,
  number: [14, 15],
  fau: [17, 32],
  dos: [34, 36],
  begin: [38, 43],
  end: [45, 50],
  percent: [52, 57],
  rate: [59, 68],
} as const;

/** Adds a distribution or changes one, where a blank field keeps its value. */
export function distributionCard({ db }: Environment, text: string, findings: Findings): ElementChange[] {
  const card = cardFields(CARD, text, findings);
  if (findings.rejected) return [];
  const old = db.find(PPPDIS, { EMPLOYEE_ID: card.id, DIST_NUM: card.number });
  const keyed = Object.fromEntries(Object.entries(card).filter(([, value]) => value !== ''));
  const entry: DistributionEntry = { ...card, ...(old && distributionEntry(old)), ...keyed };
  const row = editDistribution(db, card.id, entry, findings);
  if (row === undefined) return [];
  db.put(PPPDIS, row);
  return elementChanges(PPPDIS, `DIST ${row.DIST_NUM}`, old, row);
}
