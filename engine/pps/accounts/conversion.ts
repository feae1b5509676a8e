/** Converts an unloaded table from an accounting unit in four columns to the full accounting unit in one. */

import { placeOf } from '../../host/allocation.ts';
import { type Program, RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { char, type Row, type Table } from '../../host/tables.ts';
import { sortedBy } from '../../kit/order.ts';
import { parseFau } from '../edits/fields.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { openReport } from '../reports.ts';
import { layoutOf, logControlTotals, totalOf } from './unloaded-table.ts';

const PARTS = { LOCATION: char(1), ACCOUNT: char(6), FUND: char(5), SUB_ACCOUNT: char(1) };

/** The parts stood where the unit now stands. */
function previousForm(table: Table): Table {
  const columns = Object.entries(table.columns).flatMap((entry) =>
    entry[0] === 'FULL_ACCT_UNIT' ? Object.entries(PARTS) : [entry],
  );
  return { ...table, columns: Object.fromEntries(columns) };
}

/** Names every record that cannot be converted, so that one correction serves. */
function convertedRows(step: Step, table: Table): Row[] {
  const rows: Row[] = [];
  const faults: string[] = [];
  for (const record of readRecordFile(step, 'OLDROWS', layoutOf(previousForm(table)))) {
    const parts = Object.keys(PARTS).map((part) => record.values[part]);
    const unit = parseFau(parts.join(''));
    if (unit === undefined) faults.push(`${placeOf(record)}: ACCOUNTING UNIT '${parts.join('-')}' IS NOT 13 DIGITS`);
    else rows.push({ ...record.values, FULL_ACCT_UNIT: unit });
  }
  if (faults.length > 0)
    throw new DataError([...faults, 'NOTHING WAS CONVERTED. CORRECT THE DATA AND RERUN'].join('\n'));
  return rows;
}

function printUnits(step: Step, { name, columns }: Table, money: string, rows: readonly Row[]): void {
  const { scale } = columns[money] ?? {};
  const report = openReport(step, {
    id: 'CONVRPT',
    title: `${name} BY FULL ACCOUNTING UNIT`,
    columns: [
      { heading: 'FULL ACCOUNTING UNIT', width: 30 },
      { heading: 'ROWS', width: 10, scale: 0 },
      { heading: money, width: 20, scale },
    ],
  });
  const byUnit = new Map<string, Row[]>();
  for (const row of rows) {
    const unit = String(row.FULL_ACCT_UNIT);
    const held = byUnit.get(unit) ?? [];
    held.push(row);
    byUnit.set(unit, held);
  }
  for (const [unit, held] of sortedBy([...byUnit], ([key]) => [key]))
    report.row([unit, BigInt(held.length), totalOf(held, money)]);
  report.figures([
    ['TOTAL ROWS CONVERTED', rows.length],
    [`TOTAL ${money}`, totalOf(rows, money), scale],
  ]);
}

/** `money` is the column that the report adds up for each unit. */
export function unitConversion<R extends Row>(table: Table<R>, money: keyof R & string): Program {
  return (step) => {
    const rows = convertedRows(step, table);
    writeRecordFile(step, 'NEWROWS', layoutOf(table), rows);
    printUnits(step, table, money, rows);
    logControlTotals(step, table, rows);
    return RETURN_CODE.ok;
  };
}
