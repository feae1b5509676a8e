import { ANY_LENGTH, type RecordFormat } from '../host/allocation.ts';
import type { Step } from '../host/application.ts';
import { plainDecimal } from '../kit/decimal.ts';
import type { Cell, ReportColumn } from '../kit/report.ts';

/** In a spreadsheet, text must neither split its cell nor run as a formula. A lone `-` is a sign, and can do neither. */
function textCell(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/^(?!-$)(?= *[-=+@"])/, "'");
}

/** A tab-delimited file with a row of headings. Amounts are written as `-1262.00`. */
export function writeTabFile(
  step: Step,
  ddName: string,
  columns: readonly Pick<ReportColumn, 'heading' | 'scale'>[],
  rows: readonly (readonly Cell[])[],
  recordFormat: RecordFormat = ANY_LENGTH,
): void {
  const write = step.files.output(ddName, recordFormat);
  const format = (cell: Cell, at: number): string =>
    typeof cell === 'bigint' ? plainDecimal(cell, columns[at]?.scale ?? 0) : textCell(cell);
  for (const cells of [columns.map(({ heading }) => heading), ...rows]) write(cells.map(format).join('\t'));
  step.log(`${ddName} ROWS WRITTEN ${rows.length}`);
}
