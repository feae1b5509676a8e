import type { Environment, Step } from '../../host/application.ts';
import type { Row, Table } from '../../host/tables.ts';
import type { Findings } from '../edits/findings.ts';

export const CONTROL_CARD = { action: [1, 1], table: [2, 3] } as const;

/** A table that PPP004 maintains and prints. */
export interface ControlTable {
  /** Columns 2 and 3 of its cards. */
  readonly number: string;
  /** Edits one card and, unless it is rejected, applies it. Gives the key to list it under. */
  update(environment: Environment, card: string, findings: Findings): string;
  print(step: Step): void;
  /** For a table whose cards come in sets: neighbours that give the same text stand or fall together. */
  setOf?(card: string): string;
}

interface Change<R extends Row> {
  /** Add, change or delete. */
  readonly action: string;
  readonly key: Partial<R>;
  /** Gives the new row, or undefined after a refusal. `old` is undefined for an add. */
  edit(old: R | undefined): R | undefined;
}

export function applyChange<R extends Row>(
  { db }: Environment,
  table: Table<R>,
  change: NoInfer<Change<R>>,
  findings: Findings,
): void {
  if (findings.rejected) return;
  const old = db.find(table, change.key);
  if (!['A', 'C', 'D'].includes(change.action)) findings.refuse('01002');
  else if (change.action === 'A' && old !== undefined) findings.refuse('01003');
  else if (change.action !== 'A' && old === undefined) findings.refuse('01004');
  else if (change.action === 'D') db.remove(table, change.key);
  else {
    const row = change.edit(old);
    if (row !== undefined && !findings.rejected) db.put(table, row);
  }
}
