/** A table's two forms: with each accounting unit in four columns, and with each in one. */
import { DataError } from '../../host/failures.ts';
import { type Column, char, type Table } from '../../host/tables.ts';

type Entry = [string, Column];

const PARTS = { LOCATION: char(1), ACCOUNT: char(6), FUND: char(5), SUB_ACCOUNT: char(1) };
const UNIT = char(30);
const UNIT_NAME = /_ACCT_UNIT$/;

/** `FULL_ACCT_UNIT` was `LOCATION` and so on; any other, such as `TO_ACCT_UNIT`, was `TO_LOCATION` and so on. */
export function partsOf(unit: string): Entry[] {
  const prefix = unit === 'FULL_ACCT_UNIT' ? '' : unit.replace(UNIT_NAME, '_');
  return Object.entries(PARTS).map(([name, column]) => [prefix + name, column]);
}

/** The unit whose parts are the first of these columns, if there is one. */
function unitStarting(columns: readonly Entry[]): string | undefined {
  const unit = `${columns[0]?.[0].replace(/LOCATION$/, '') || 'FULL_'}ACCT_UNIT`;
  const fits = ([name, { width }]: Entry, at: number): boolean =>
    columns[at]?.[0] === name && columns[at][1].width === width;
  return partsOf(unit).every(fits) ? unit : undefined;
}

function withWholeUnits(columns: readonly Entry[]): Entry[] {
  if (columns[0] === undefined) return [];
  const unit = unitStarting(columns);
  if (unit === undefined) return [columns[0], ...withWholeUnits(columns.slice(1))];
  return [[unit, UNIT], ...withWholeUnits(columns.slice(partsOf(unit).length))];
}

export interface Forms {
  readonly previous: Table;
  readonly converted: Table;
  readonly units: readonly [string, ...string[]];
}

/** The table may be in either form, so that a conversion can run before its DDL or after. */
export function formsOf(table: Table): Forms {
  const converted = withWholeUnits(Object.entries(table.columns));
  const [first, ...others] = converted.map(([name]) => name).filter((name) => UNIT_NAME.test(name));
  if (first === undefined) {
    throw new DataError(`TABLE ${table.name} HAS NO ACCOUNTING UNIT, WHOLE OR IN THE FOUR BASE PARTS. CHECK ITS DDL`);
  }
  const previous = converted.flatMap((entry) => (UNIT_NAME.test(entry[0]) ? partsOf(entry[0]) : [entry]));
  return {
    previous: { ...table, columns: Object.fromEntries(previous) },
    converted: { ...table, columns: Object.fromEntries(converted) },
    units: [first, ...others],
  };
}
