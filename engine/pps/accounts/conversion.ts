/** Converts an unloaded table from an accounting unit in four columns to the full accounting unit in one. */

import { placeOf } from '../../host/allocation.ts';
import { type Program, RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import type { Row } from '../../host/tables.ts';
import { sortedBy } from '../../kit/order.ts';
import { parseFau } from '../edits/fields.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { openReport } from '../reports.ts';
import { type Forms, formsOf, partsOf } from './unit-columns.ts';
import { catalogedTable, layoutOf, logControlTotals, totalOf } from './unloaded-table.ts';

/** Names every record that cannot be converted, so that one correction serves. */
function convertedRows(step: Step, { previous, units }: Forms): Row[] {
  const faults: string[] = [];
  const rows = readRecordFile(step, 'OLDROWS', layoutOf(previous)).map((record) => {
    const row = { ...record.values };
    for (const name of units) {
      const parts = partsOf(name).map(([part]) => record.values[part]);
      const unit = parseFau(parts.join(''));
      if (unit === undefined) faults.push(`${placeOf(record)}: ACCOUNTING UNIT '${parts.join('-')}' IS NOT 13 DIGITS`);
      else row[name] = unit;
    }
    return row;
  });
  if (faults.length > 0)
    throw new DataError([...faults, 'NOTHING WAS CONVERTED. CORRECT THE DATA AND RERUN'].join('\n'));
  return rows;
}

function printUnits(
  step: Step,
  { converted: { name, columns }, units }: Forms,
  money: string,
  rows: readonly Row[],
): void {
  const { scale } = columns[money] ?? {};
  if (scale === undefined) throw new DataError(`TABLE ${name} HAS NO DECIMAL COLUMN ${money} TO ADD UP. CHECK ITS DDL`);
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
    const unit = String(row[units[0]]);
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

/** The layout comes from the database, with any local columns. The report adds up `money` by the table's first unit. */
export function unitConversion(table: string, money: string): Program {
  return (step) => {
    const forms = formsOf(catalogedTable(step.db, table));
    const rows = convertedRows(step, forms);
    printUnits(step, forms, money, rows);
    writeRecordFile(step, 'NEWROWS', layoutOf(forms.converted), rows);
    logControlTotals(step, forms.converted, rows);
    return RETURN_CODE.ok;
  };
}
