import type { Environment } from '../../host/application.ts';
import { cardFields } from '../cards.ts';
import type { Findings } from '../edits/findings.ts';
import { ENTRY_SCREEN, editSignature, signaturesOn, storeSignature } from '../edits/signature.ts';
import { type ElementChange, EMPLOYEE_CARD } from './employee-card.ts';

const CARD = { ...EMPLOYEE_CARD, element: [14, 17], date: [19, 24] } as const;

/** Sets one of the dates that the entry screen has. */
export function signatureCard(environment: Environment, text: string, findings: Findings): ElementChange[] {
  const { db } = environment;
  const { id, element, date } = cardFields(CARD, text, findings);
  const old = signaturesOn(db, ENTRY_SCREEN, id).find((each) => each.element === element) ?? findings.refuse('08120');
  if (old === undefined) return [];
  const signature = editSignature(environment, id, old, date, findings);
  if (findings.rejected || signature.date === old.date) return [];
  storeSignature(db, id, signature);
  return [{ segment: 'SIGNED', element: `EDB ${element}`, before: old.date, after: signature.date }];
}
