import type { Environment } from '../../host/application.ts';
import type { Row, Table, Value } from '../../host/tables.ts';
import type { Report } from '../../kit/report.ts';
import type { Findings } from '../edits/findings.ts';
import { applyChange } from './control-table.ts';

/** What was punched, the message if it is unfit, and how to read it if not as its column does. */
type Field = readonly [text: string, message: string, parse?: (text: string) => Value | undefined];

interface Entry {
  readonly action: string;
  readonly key: Row;
  readonly fields: Readonly<Record<string, Field>>;
  /** Whether other rows depend on it, so that it cannot be deleted. */
  readonly inUse?: boolean;
  check?(row: Row): void;
}

/** A blank field keeps its value in `old`. */
export function editFields(table: Table, fields: Entry['fields'], findings: Findings, old?: Row): Row {
  return Object.fromEntries(
    Object.entries(fields).map(([name, [text, message, parse = table.columns[name]?.parse]]) => {
      const value = text === '' ? (old?.[name] ?? table.columns[name]?.blank) : parse?.(text);
      return [name, value ?? findings.refuse(message) ?? ''];
    }),
  );
}

/** Edits one card's entry and, unless it is rejected, adds, changes or deletes its row. */
export function maintain(environment: Environment, table: Table, entry: Entry, findings: Findings): void {
  const { action, key, fields } = entry;
  if (action === 'D' && entry.inUse) findings.refuse('01340');
  const edit = (old: Row | undefined): Row => {
    const row = { ...key, ...editFields(table, fields, findings, old) };
    if (!findings.rejected) entry.check?.(row);
    return row;
  };
  applyChange(environment, table, { action, key, edit }, findings);
}

/** Lists every column of every row. Headings are the columns' names without `prefix`. */
export function listTable(report: Report, { db }: Environment, table: Table, prefix: string): void {
  report.table(
    Object.entries(table.columns).map(([name, { width, scale }]) => {
      const heading = name.replace(prefix, '').replaceAll('_', ' ');
      return { heading, width: Math.max(width, heading.length), scale };
    }),
  );
  const rows = db.rows(table);
  for (const row of rows) report.row(Object.values(row));
  report.table([]);
  report.figures([[`TOTAL ${table.name} ROWS`, rows.length]]);
}
