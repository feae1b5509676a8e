import type { Step } from '../host/application.ts';
import { plainDecimal } from '../kit/decimal.ts';
import type { Cell, ReportColumn } from '../kit/report.ts';

const FORMAT = { recfm: 'VB', lrecl: 32_760 };

/** A tab-delimited file is opened in spreadsheets, where text must neither split its cell nor run as a formula. */
export function textCell(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/^(?= *[-=+@"])/, "'");
}

/** A tab-delimited file with a row of headings. Amounts are written as `-1262.00`. */
export function writeTabFile(
  step: Step,
  ddName: string,
  columns: readonly Pick<ReportColumn, 'heading' | 'scale'>[],
  rows: readonly (readonly Cell[])[],
): void {
  const write = step.files.output(ddName, FORMAT);
  const format = (cell: Cell, at: number): string =>
    typeof cell === 'bigint' ? plainDecimal(cell, columns[at]?.scale ?? 0) : textCell(cell);
  for (const cells of [columns.map(({ heading }) => heading), ...rows]) write(cells.map(format).join('\t'));
  step.log(`${ddName} ROWS WRITTEN ${rows.length}`);
}
