import type { Program, Step } from '../../host/application.ts';
import { readFields } from '../../kit/cards.ts';
import { readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { ChangeRegister } from '../maintenance/change-register.ts';
import { EMPLOYEE_CARD, type EmployeeCard } from '../maintenance/employee-card.ts';
import { EditReport, ID_COLUMN } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';

const EDIT_REPORT = { id: 'PPP1001', title: 'EDB TRANSACTION EDIT', columns: [ID_COLUMN] };

function maintain(step: Step, cards: Readonly<Record<string, EmployeeCard>>): number {
  const edits = new EditReport(step, EDIT_REPORT);
  const register = new ChangeRegister(step);
  for (const card of readCards(step, 'CARDIN')) {
    const findings = new Findings(step.db);
    const { id, code } = readFields(EMPLOYEE_CARD, card.text.toUpperCase());
    const apply = cards[code] ?? findings.refuse('08001');
    const known = apply?.adds ?? step.db.find(PPPPER, { EMPLOYEE_ID: id }) ?? findings.refuse('08002');
    if (known && apply) register.list(id, apply(step, card.text, findings));
    edits.list(card, [id], findings);
  }
  register.finish();
  return edits.finish(step);
}

/** EDB file maintenance. */
export function ppp120(cards: Readonly<Record<string, EmployeeCard>>): Program {
  return (step) => maintain(step, cards);
}
