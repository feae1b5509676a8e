import { parseDate } from '../kit/dates.ts';
import { abs, one, parseDecimal, plainDecimal } from '../kit/decimal.ts';

export type Value = string | bigint;

export interface Column<T extends Value = Value> {
  /** The type and constraint, so that SQL can store nothing that a load would refuse. */
  definition(name: string): string;
  /** What a value must be, in a message's words. */
  readonly expects: string;
  readonly width: number;
  /** Set for a decimal column. */
  readonly scale?: number;
  /** Set where a load may leave the column blank or out. */
  readonly blank?: T;
  parse(text: string): T | undefined;
}

export type Row = Readonly<Record<string, Value>>;

export interface Table<R extends Row = Row> {
  readonly name: string;
  readonly key: readonly string[];
  readonly columns: { readonly [Name in keyof R]: Column<R[Name]> };
}

export type RowOf<T> = T extends Table<infer R> ? R : never;

export function table<R extends Row>(
  name: string,
  key: readonly NoInfer<keyof R & string>[],
  columns: { readonly [Name in keyof R]: Column<R[Name]> },
): Table<R> {
  return { name, key, columns };
}

function textColumn(width: number, expects: string, check: string, parse: Column<string>['parse']): Column<string> {
  const definition = (name: string): string => `CHAR(${width}) CHECK (${check.replaceAll('@', name)})`;
  return { definition, expects, width, parse };
}

export function char(width: number): Column<string> {
  return textColumn(width, `text of 1 to ${width} characters`, `length(@) <= ${width}`, (text) =>
    text !== '' && text.length <= width ? text : undefined,
  );
}

/** Leading zeros, which spreadsheets drop, are put back. */
export function digits(width: number): Column<string> {
  return textColumn(width, `up to ${width} digits`, `length(@) IN (0, ${width}) AND @ NOT GLOB '*[^0-9]*'`, (text) =>
    /^\d+$/.test(text) && text.length <= width ? text.padStart(width, '0') : undefined,
  );
}

export function oneOf(...codes: readonly string[]): Column<string> {
  const width = Math.max(...codes.map((code) => code.length));
  return textColumn(width, `one of ${codes.join(', ')}`, `@ IN ('${codes.join("', '")}')`, (text) =>
    codes.find((code) => code === text.toUpperCase()),
  );
}

export function date(): Column<string> {
  return textColumn('YYYY-MM-DD'.length, 'a date such as 2009-09-30', "@ = '' OR @ IS date(@, '+0 days')", parseDate);
}

/** SQLite has no decimal type, but gives back any number of up to 15 digits exactly. Keep `precision` within that. */
export function decimal(precision: number, scale: number): Column<bigint> {
  const limit = one(precision);
  return {
    definition: (name) =>
      `DECIMAL(${precision},${scale}) CHECK (typeof(${name}) IN ('integer', 'real') AND abs(${name}) < 1e${precision - scale})`,
    expects: `a number of up to ${precision - scale} digits and ${scale} decimals`,
    width: precision + '-.'.length,
    scale,
    parse(text): bigint | undefined {
      const units = parseDecimal(text, scale);
      return units !== undefined && abs(units) < limit ? units : undefined;
    },
  };
}

export function optional<T extends Value>(column: Column<T>, blank: NoInfer<T>): Column<T> {
  return { ...column, blank };
}

export function valueText(column: Column | undefined, value: Value | undefined): string {
  return typeof value === 'bigint' ? plainDecimal(value, column?.scale ?? 0) : (value ?? '');
}

export function keyText({ key, columns }: Table, row: Row): string {
  return key.map((name) => valueText(columns[name], row[name])).join(' ');
}

export function createStatement({ name, key, columns }: Table): string {
  const definitions = Object.entries(columns).map(([columnName, column]) => {
    const fallback = column.blank === undefined ? '' : ` DEFAULT '${valueText(column, column.blank)}'`;
    return `${columnName} ${column.definition(columnName)} NOT NULL${fallback}`;
  });
  return `CREATE TABLE ${name} (${definitions.join(', ')}, PRIMARY KEY (${key.join(', ')})) WITHOUT ROWID`;
}
