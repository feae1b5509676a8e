import type { Environment } from '../../host/application.ts';
import { type Row, type Table, valueText } from '../../host/tables.ts';
import type { Findings } from '../edits/findings.ts';

export const EMPLOYEE_CARD = { id: [1, 9], code: [11, 12] } as const;

export interface ElementChange {
  /** Such as `DIST 12`. */
  readonly segment: string;
  readonly element: string;
  readonly before: string;
  readonly after: string;
}

/** Edits one card for an employee who is on file and, unless it is rejected, applies it. */
export interface EmployeeCard {
  (environment: Environment, card: string, findings: Findings): ElementChange[];
  /** Set on a card whose employee need not be on file yet. */
  readonly adds?: true;
}

export function elementChanges(table: Table, segment: string, old: Row | undefined, row: Row): ElementChange[] {
  return Object.entries(table.columns)
    .filter(([element]) => !table.key.includes(element) && old?.[element] !== row[element])
    .map(([element, column]) => ({
      segment,
      element,
      before: valueText(column, old?.[element]),
      after: valueText(column, row[element]),
    }));
}
