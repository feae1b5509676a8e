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

/** On a change, a blank field keeps its value. */
export function maintain(environment: Environment, table: Table, entry: Entry, findings: Findings): void {
  const { action, key, fields } = entry;
  if (action === 'D' && entry.inUse) findings.refuse('01340');
  const edit = (old: Row | undefined): Row => {
    const row = { ...key };
    for (const [name, [text, message, parse = table.columns[name]?.parse]] of Object.entries(fields)) {
      row[name] =
        (text === '' ? (old?.[name] ?? table.columns[name]?.blank) : parse?.(text)) ?? findings.refuse(message) ?? '';
    }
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
