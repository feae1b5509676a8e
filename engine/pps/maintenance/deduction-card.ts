import type { Environment } from '../../host/application.ts';
import { cardFields } from '../cards.ts';
import type { Findings } from '../edits/findings.ts';
import { PPPGTN } from '../tables/ctl.ts';
import { PPPDBL } from '../tables/edb.ts';
import { type ElementChange, EMPLOYEE_CARD, elementChanges } from './employee-card.ts';

const CARD = { ...EMPLOYEE_CARD, number: [14, 16], amount: [18, 26] } as const;

/** Starts or changes a flat deduction. An amount of zero ends it. */
export function deductionCard({ db }: Environment, text: string, findings: Findings): ElementChange[] {
  const card = cardFields(CARD, text, findings);
  if (!db.find(PPPGTN, { GTN_NUMBER: card.number, GTN_BASIS: 'FLAT' })) findings.refuse('08861');
  const amount = PPPDBL.columns.GTN_AMOUNT.parse(card.amount) ?? -1n;
  if (amount < 0n) findings.refuse('08862');
  if (findings.rejected) return [];
  const key = { EMPLOYEE_ID: card.id, GTN_NUMBER: card.number };
  const old = db.find(PPPDBL, key) ?? { ...key, GTN_AMOUNT: 0n };
  const row = { ...key, GTN_AMOUNT: amount };
  if (amount === 0n) db.remove(PPPDBL, key);
  else db.put(PPPDBL, row);
  return elementChanges(PPPDBL, `GTN ${card.number}`, old, row);
}
