import type { Program, Step } from '../../host/application.ts';
import { readFields } from '../../kit/cards.ts';
import { readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { EMPLOYEE_CARD, type EmployeeCard } from '../maintenance/employee-card.ts';
import { EditReport, ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';

const EDIT_REPORT = { id: 'PPP1001', title: 'EDB TRANSACTION EDIT', columns: [ID_COLUMN] };
const CHANGE_REPORT = {
  id: 'PPP1800',
  title: 'EDB CHANGE REGISTER',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    { heading: 'SEGMENT', width: 8 },
    { heading: 'DATA ELEMENT', width: 20 },
    { heading: 'OLD VALUE', width: 26 },
    { heading: 'NEW VALUE', width: 26 },
  ],
};

function maintain(step: Step, cards: Readonly<Record<string, EmployeeCard>>): number {
  const edits = new EditReport(step, EDIT_REPORT);
  const register = openReport(step, CHANGE_REPORT);
  const updated = new Set<string>();
  for (const card of readCards(step, 'CARDIN')) {
    const findings = new Findings(step.db);
    const { id, code } = readFields(EMPLOYEE_CARD, card.text.toUpperCase());
    const apply = cards[code] ?? findings.refuse('08001');
    const employee = step.db.find(PPPPER, { EMPLOYEE_ID: id }) ?? findings.refuse('08002');
    for (const { segment, element, before, after } of (employee && apply?.(step, card.text, findings)) ?? []) {
      register.row([id, employee?.EMP_NAME ?? '', segment, element, before, after]);
      updated.add(id);
    }
    edits.list(card, [id], findings);
  }
  register.figures([['TOTAL EMPLOYEES UPDATED', updated.size]]);
  return edits.finish(step);
}

/** EDB file maintenance. */
export function ppp120(cards: Readonly<Record<string, EmployeeCard>>): Program {
  return (step) => maintain(step, cards);
}
