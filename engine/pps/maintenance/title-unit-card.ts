import { cardFields } from '../cards.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { PPPAPP } from '../tables/edb.ts';
import { PPPATU } from '../tables/mass-changes.ts';
import { EMPLOYEE_CARD, type EmployeeCard, elementChanges } from './employee-card.ts';

const CARD = { ...EMPLOYEE_CARD, appointment: [14, 15], title: [17, 20], unit: [22, 23] } as const;

/** Sets an appointment's title unit code. The card names the title, in case that has changed since it was made. */
export const titleUnitCard: EmployeeCard = ({ db }, text, findings) => {
  const card = cardFields(CARD, text, findings);
  if (findings.rejected) return [];
  const key = { EMPLOYEE_ID: card.id, APPT_NUM: card.appointment };
  if (!db.find(PPPAPP, { ...key, TITLE_CODE: card.title })) findings.refuse('08400');
  if (!db.find(PPPTCI, { TCI_TITLE_CODE: card.title, TCI_UNIT_CODE: card.unit })) findings.refuse('08401');
  if (findings.rejected) return [];
  const old = db.find(PPPATU, key);
  const row = { ...key, TITLE_UNIT_CODE: card.unit };
  db.put(PPPATU, row);
  return elementChanges(PPPATU, `APPT ${card.appointment}`, old, row);
};
