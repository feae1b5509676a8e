import { sortedBy } from '../../kit/order.ts';
import { type InputRecord, placeOf } from '../allocation.ts';
import { type Program, RETURN_CODE } from '../application.ts';
import type { Database } from '../database.ts';
import { DataError } from '../failures.ts';
import { keyText, type Row, type Table, type Value } from '../tables.ts';

/** Spreadsheets put quotes round a cell that holds a comma. */
function cellsOf({ text }: InputRecord): string[] {
  return text.split('\t').map((cell) => {
    const trimmed = cell.trim();
    return /^".*"$/.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"').trim() : trimmed;
  });
}

function readHeader({ name, columns }: Table, header: InputRecord): string[] {
  const names = cellsOf(header).map((cell) => cell.toUpperCase());
  while (names.at(-1) === '') names.pop();
  const refuse = (cause: string): DataError =>
    new DataError(
      `${placeOf(header)}: ${cause}. THE HEADER ROW OF ${name} IS, WITH TABS: ${Object.keys(columns).join(' ')}`,
    );
  for (const [index, column] of names.entries()) {
    if (!Object.hasOwn(columns, column)) throw refuse(`UNKNOWN COLUMN '${column}'`);
    if (names.indexOf(column) < index) throw refuse(`COLUMN ${column} IS GIVEN TWICE`);
  }
  for (const [column, { blank }] of Object.entries(columns)) {
    if (blank === undefined && !names.includes(column)) throw refuse(`COLUMN ${column} IS MISSING`);
  }
  return names;
}

/** Gives a function that reads a record under this header. */
function rowReader({ columns }: Table, header: readonly string[]): (record: InputRecord) => Row {
  const places = Object.entries(columns).map(([name, column]) => ({ name, column, at: header.indexOf(name) }));
  return (record) => {
    const cells = cellsOf(record);
    if (cells.slice(header.length).some((cell) => cell !== '')) {
      throw new DataError(`${placeOf(record)}: ${cells.length} FIELDS, BUT THE HEADER ROW HAS ${header.length}`);
    }
    const row: Record<string, Value> = {};
    for (const { name, column, at } of places) {
      const text = (at >= 0 && cells[at]) || '';
      const value = text === '' ? column.blank : column.parse(text);
      if (value === undefined) {
        throw new DataError(`${placeOf(record)}: ${name} IS '${text}' BUT MUST BE ${column.expects.toUpperCase()}`);
      }
      row[name] = value;
    }
    return row;
  };
}

function loadMember(db: Database, table: Table, records: readonly InputRecord[]): number {
  const [first, ...rest] = records.filter(({ text }) => text.trim() !== '');
  if (first === undefined) throw new DataError(`MEMBER ${table.name} IS EMPTY. IT NEEDS AT LEAST ITS HEADER ROW`);
  const readRow = rowReader(table, readHeader(table, first));
  const seen = new Map<string, number>();
  for (const record of rest) {
    const row = readRow(record);
    const key = keyText(table, row);
    if (seen.has(key)) throw new DataError(`${placeOf(record)}: KEY ${key} IS ALREADY IN RECORD ${seen.get(key)}`);
    seen.set(key, record.number);
    db.put(table, row);
  }
  return rest.length;
}

/**
 * A program that empties these tables and fills each from its tab-delimited member of the library SYSREC.
 * A member named for its table and one digit is laid over it, so that a plan can add rows to shared data.
 */
export function tableLoad(tables: readonly Table[]): Program {
  return ({ db, files, log }) => {
    const members = files.members('SYSREC');
    for (const table of tables) db.remove(table);
    const loaded = sortedBy([...members], ([name]) => [name]).map(([name, records]) => {
      const table =
        tables.find((candidate) => candidate.name === name) ??
        tables.find((candidate) => candidate.name === name.replace(/\d$/, ''));
      if (table !== undefined) return { name, rows: loadMember(db, table, records) };
      throw new DataError(`MEMBER ${name} IS NOT ONE OF THE TABLES ${tables.map((each) => each.name).join(' ')}`);
    });
    for (const { name, rows } of loaded) log(`TABLE ${name.padEnd(8)} ROWS LOADED ${String(rows).padStart(8)}`);
    log(`TOTAL TABLES LOADED ${loaded.length}`);
    return RETURN_CODE.ok;
  };
}
