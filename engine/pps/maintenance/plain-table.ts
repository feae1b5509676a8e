import type { Row, Table } from '../../host/tables.ts';
import type { Layout } from '../../kit/cards.ts';
import { cardFields } from '../cards.ts';
import { openReport } from '../reports.ts';
import { CONTROL_CARD, type ControlTable } from './control-table.ts';
import { editFields, maintain } from './table-entry.ts';

/** The most of a long text that a listing shows. */
const WIDEST_COLUMN = 90;

interface PlainField {
  readonly columns: Layout[string];
  readonly heading: string;
  /** The message for a value that its column cannot hold. */
  readonly invalid: string;
}

interface PlainTable<R extends Row> {
  readonly number: string;
  readonly title: string;
  readonly table: Table<R>;
  readonly fields: { readonly [Name in keyof R]: PlainField };
}

/** Maintains a table of text whose card has a field for each column. On a change, a blank field keeps its value. */
export function plainTable<R extends Record<string, string>>(definition: PlainTable<R>): ControlTable {
  const { number, title } = definition;
  const table: Table = definition.table;
  const fields = Object.entries<PlainField>(definition.fields);
  const layout: Layout = {
    ...CONTROL_CARD,
    ...Object.fromEntries(fields.map(([name, { columns }]) => [name, columns])),
  };
  return {
    number,
    update(environment, text, findings): string {
      const card = cardFields(layout, text, findings);
      const punched = Object.fromEntries(
        fields.map(([name, { invalid }]) => [name, [card[name] ?? '', invalid] as const]),
      );
      const keyFields = Object.fromEntries(Object.entries(punched).filter(([name]) => table.key.includes(name)));
      const key = editFields(table, keyFields, findings);
      maintain(environment, table, { action: card.action ?? '', key, fields: punched }, findings);
      return table.key.map((name) => card[name]).join(' ');
    },
    print(step): void {
      const columns = fields.map(([name, { heading }]) => ({
        heading,
        width: Math.max(heading.length, Math.min(table.columns[name]?.width ?? 0, WIDEST_COLUMN)),
      }));
      const report = openReport(step, { id: `PPP04${number}`, title, columns });
      const rows = step.db.rows(table);
      for (const row of rows) report.row(fields.map(([name]) => row[name] ?? ''));
      report.figures([['TOTAL ENTRIES', rows.length]]);
    },
  };
}
