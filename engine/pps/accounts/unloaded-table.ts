/** A table as a file of fixed records: its columns in order, with no gaps. */
import type { Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { type Column, char, decimal, type Row, type Table } from '../../host/tables.ts';
import { plainDecimal, sum } from '../../kit/decimal.ts';
import { type RecordLayout, signedField, textField } from '../../kit/records.ts';

const TYPE = /^(CHAR|DECIMAL) *\((\d+)(?:, *(\d+))?\)$/;

/** The table as it now stands in the database, since DDL may have changed it. */
export function catalogedTable(db: Database, name: string): Table {
  const { rows } = db.execute(
    `SELECT name, type, "notnull", pk FROM pragma_table_info('${name.replaceAll("'", "''")}')`,
    Infinity,
  );
  if (rows.length === 0) throw new DataError(`THERE IS NO TABLE '${name}'. CORRECT THE NAME, OR CREATE THE TABLE`);
  const columns: Record<string, Column> = {};
  const key: string[] = [];
  for (const [column, type, required, placeInKey] of rows) {
    const [, kind, size, scale = 0] = TYPE.exec(String(type).toUpperCase()) ?? [];
    if (size === undefined || !required) {
      throw new DataError(`COLUMN ${column} OF ${name} MUST BE CHAR(N) OR DECIMAL(P,S), AND NOT NULL`);
    }
    const columnName = String(column).toUpperCase();
    columns[columnName] = kind === 'CHAR' ? char(Number(size)) : decimal(Number(size), Number(scale));
    if (placeInKey) key[Number(placeInKey) - 1] = columnName;
  }
  if (key.length === 0) throw new DataError(`TABLE ${name} NEEDS A PRIMARY KEY`);
  return { name, key, columns };
}

export function layoutOf({ columns }: Table): RecordLayout<Row> {
  // A decimal column's width counts its sign and its point.
  const fields = Object.entries(columns).map(([name, { width, scale }]) => [
    name,
    scale === undefined ? textField(width) : signedField(width - '-.'.length),
  ]);
  return Object.fromEntries(fields);
}

export function totalOf(rows: readonly Row[], column: string): bigint {
  return sum(rows.map((row) => BigInt(row[column] ?? 0n)));
}

/** The figures by which one step's rows are balanced against the next's. */
export function logControlTotals(step: Step, { name, columns }: Table, rows: readonly Row[]): void {
  step.log(`${name} ROWS ${rows.length}`);
  for (const [column, { scale }] of Object.entries(columns)) {
    if (scale !== undefined) step.log(`${name} TOTAL ${column} ${plainDecimal(totalOf(rows, column), scale)}`);
  }
}
