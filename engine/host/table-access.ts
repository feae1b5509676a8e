/** How one table's rows travel to and from SQLite. It is worked out once a table, since a compute moves millions of rows. */
import type { SqlValue } from 'sql.js';
import type { Column, Row, Table, Value } from './tables.ts';

/** How many different values of a column are remembered as fit. Codes and dates repeat; IDs and names do not. */
const MOST_REMEMBERED = 500;

/** Rows that are known to fit go in so many to a statement, which takes two thirds of the time. */
export const BATCH_ROWS = 50;

class Field {
  readonly name: string;
  /** A decimal is bound as a whole number of its units. */
  readonly parameter: string;
  private readonly column: Column;
  private readonly unitsInOne: number;
  private readonly limit: number;
  private readonly fit = new Set<string>();
  private latestFit: string | undefined;

  constructor(name: string, column: Column) {
    this.name = name;
    this.column = column;
    this.unitsInOne = 10 ** (column.scale ?? 0);
    this.limit = 10 ** (column.width - '-.'.length);
    this.parameter = column.scale === undefined ? '?' : `? / ${this.unitsInOne}.0`;
  }

  bound(value: Value | undefined): string | number {
    if (this.column.scale === undefined) return String(value ?? '');
    // SQLite stores NaN as NULL, which every column refuses.
    return typeof value === 'bigint' ? Number(value) : Number.NaN;
  }

  value(stored: SqlValue | undefined): Value {
    const { scale } = this.column;
    if (scale === undefined) return String(stored);
    const units = Math.round(Number(stored) * this.unitsInOne);
    return BigInt(units / this.unitsInOne === stored ? units : Number(stored).toFixed(scale).replace('.', ''));
  }

  surelyHolds(bound: string | number): boolean {
    if (typeof bound === 'number') return Math.abs(bound) < this.limit;
    if (bound === this.latestFit || this.fit.has(bound)) return true;
    if (this.column.parse(bound) !== bound) return false;
    this.latestFit = bound;
    if (this.fit.size < MOST_REMEMBERED) this.fit.add(bound);
    return true;
  }

  /** A load refuses some values that the table takes, such as a blank. */
  accepted(bound: string | number): void {
    if (typeof bound === 'string') this.fit.add(bound);
  }
}

export class TableAccess {
  readonly upsert: string;
  readonly batchUpsert: string;
  private readonly table: Table;
  private readonly fields: readonly Field[];

  constructor(table: Table) {
    this.table = table;
    this.fields = Object.entries(table.columns).map(([name, column]) => new Field(name, column));
    const parameters = this.fields.map(({ parameter }) => parameter);
    const names = Object.keys(table.columns);
    const updates = names.filter((name) => !table.key.includes(name)).map((name) => `${name} = excluded.${name}`);
    const upsert = (
      rows: number,
    ): string => `INSERT INTO ${table.name} (${names}) VALUES ${Array(rows).fill(`(${parameters})`)}
      ON CONFLICT (${table.key}) DO ${updates.length > 0 ? `UPDATE SET ${updates}` : 'NOTHING'}`;
    this.upsert = upsert(1);
    this.batchUpsert = upsert(BATCH_ROWS);
  }

  /** Fetches the rows as one JSON text, which is far quicker than a value at a time, and without what `match` tells. */
  rows(match: Partial<Row>, where: string, answer: (sql: string) => unknown): Row[] {
    const { name, key } = this.table;
    const model = Object.fromEntries(this.fields.map((field) => [field.name, match[field.name] ?? '']));
    const wanted = this.fields.filter((field) => match[field.name] === undefined);
    const names = wanted.map((field) => field.name);
    const sorted = `SELECT * FROM ${name}${where} ORDER BY ${key}`;
    const rows: SqlValue[][] = JSON.parse(
      String(answer(`SELECT json_group_array(json_array(${names})) FROM (${sorted})`)),
    );
    return rows.map((stored) => {
      const row = { ...model };
      let index = 0;
      for (const field of wanted) row[field.name] = field.value(stored[index++]);
      return row;
    });
  }

  bind(row: Row): (string | number)[] {
    return this.fields.map((field) => field.bound(row[field.name]));
  }

  /** False does not mean that it cannot: the table's own constraints must decide. */
  surelyHolds(bound: readonly (string | number)[]): boolean {
    return this.fields.every((field, index) => field.surelyHolds(bound[index] ?? ''));
  }

  accepted(bound: readonly (string | number)[]): void {
    for (const [index, field] of this.fields.entries()) field.accepted(bound[index] ?? '');
  }
}
