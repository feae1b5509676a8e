import { cardFields } from '../cards.ts';
import type { PersonnelAction } from '../edits/personnel.ts';
import { EMPLOYEE_CARD, type EmployeeCard } from './employee-card.ts';
import { changesBy } from './employee-record.ts';

const COLUMNS = { date: [14, 19], title: [21, 24], department: [26, 31], name: [33, 58] } as const;

export function personnelCard({ fields, adds, edit }: PersonnelAction): EmployeeCard {
  const layout = { ...Object.fromEntries(fields.map((field) => [field, COLUMNS[field]])), ...EMPLOYEE_CARD };
  const apply: EmployeeCard = (environment, text, findings) => {
    const { id, ...entry }: Record<string, string> & { id: string } = cardFields(layout, text, findings);
    const update = findings.rejected ? undefined : edit(environment, id, entry, findings);
    return update && !findings.rejected ? changesBy(environment.db, id, update) : [];
  };
  return Object.assign(apply, { adds });
}
