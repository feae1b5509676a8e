import type { Database } from '../../host/database.ts';
import { type Row, type Table, valueText } from '../../host/tables.ts';
import { PPPAPB } from '../tables/contribution-base.ts';
import { PPPDUE } from '../tables/dues.ts';
import { PPPAPP, PPPDBL, PPPDIS, PPPPER } from '../tables/edb.ts';
import { PPPATU } from '../tables/mass-changes.ts';
import { PPPSTP } from '../tables/ranges.ts';
import { PPPSPD } from '../tables/separations.ts';
import { type ElementChange, elementChanges } from './employee-card.ts';

const SEGMENTS: Readonly<Record<string, Table>> = {
  PERS: PPPPER,
  SEPR: PPPSPD,
  APPT: PPPAPP,
  UNIT: PPPATU,
  YEAR: PPPAPB,
  DIST: PPPDIS,
  STEP: PPPSTP,
  DEDN: PPPDBL,
  DUES: PPPDUE,
};

/** An employee's rows, by names such as `APPT 10`. */
function segmentsOf(db: Database, id: string): Map<string, { table: Table; row: Row }> {
  return new Map(
    Object.entries(SEGMENTS).flatMap(([name, table]) =>
      db
        .rows(table, { EMPLOYEE_ID: id })
        .map((row) => [[name, ...table.key.slice(1).map((key) => row[key])].join(' '), { table, row }] as const),
    ),
  );
}

/** Each of an employee's segments, with its values as one text. */
export function recordLines(db: Database, id: string): [segment: string, values: string][] {
  return [...segmentsOf(db, id)].map(([segment, { table, row }]) => [
    segment,
    Object.entries(table.columns)
      .filter(([name]) => !table.key.includes(name))
      .map(([name, column]) => valueText(column, row[name]))
      .join(' '),
  ]);
}

/** Does the work, and gives what it changed in the employee's record. */
export function changesBy(db: Database, id: string, work: () => void): ElementChange[] {
  const before = segmentsOf(db, id);
  work();
  const after = segmentsOf(db, id);
  return [...new Map([...before, ...after])].flatMap(([segment, { table }]) =>
    elementChanges(table, segment, before.get(segment)?.row, after.get(segment)?.row ?? {}),
  );
}
