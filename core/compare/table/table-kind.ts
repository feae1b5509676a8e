import { amountOf, type NumberUse, numberUse } from '../amounts.ts';
import { gridKind } from '../grid/grid-kind.ts';
import { type Cell, type Hiding, rowBytes, type Sheet } from '../grid/sheet.ts';
import type { CompareOptions } from '../options.ts';
import type { Source } from '../source.ts';
import { indexRows, splitRow } from './delimited.ts';
import {
  COMMA_AMOUNT,
  dialectOf,
  hasTableExtension,
  isHeaderLike,
  likeliestDelimiter,
  sampleRows,
  type TableDialect,
} from './dialect.ts';
import { tableText } from './table-text.ts';
import { isWorkbook } from './workbook.ts';

const REST = '(past the last column)';
const TOTAL_LABEL = /^\W*(?:grand |sub-? ?)?totals?\W*$|^\W*(?:grand |sub-? ?)totals?\b|^\W*totals? for\b/i;
const HIDDEN: Cell = { value: '' };
const HIDDEN_BYTE = '#';

/** A heading that repeats, or is blank, still gets a name of its own. */
function columnNames(headings: readonly string[]): string[] {
  const taken = new Set([REST]);
  return headings.map((heading, at) => {
    const base = heading.trim().normalize('NFC') || `column ${at + 1}`;
    let name = base;
    for (let nth = 2; taken.has(name); nth++) name = `${base} (${nth})`;
    taken.add(name);
    return name;
  });
}

function cellOf(value: string, use: NumberUse, decimalComma: boolean): Cell {
  const trimmed = value.trim();
  if (decimalComma && (COMMA_AMOUNT.test(trimmed) || /^-?\d{1,3}(\.\d{3})+$/.test(trimmed))) {
    const exact = trimmed.replace(/[,.\s]/g, (mark) => (mark === ',' ? '.' : ','));
    return { value, exact, amount: amountOf(exact, use) };
  }
  // A spreadsheet on another system writes another line end inside a cell.
  if (value.includes('\r')) return { value, exact: value.replace(/\r\n?/g, '\n') };
  return { value, amount: /\d/.test(value) ? amountOf(trimmed, use) : undefined };
}

function withSpansHidden(row: Buffer, { spans }: Hiding, delimiter: number): Buffer {
  const copy = Buffer.from(row);
  for (const { start, endExclusive } of spans)
    for (let at = start; at < endExclusive; at++) if (copy[at] !== delimiter) copy.write(HIDDEN_BYTE, at);
  return copy;
}

function open(source: Source, dialect: TableDialect, options: CompareOptions): Sheet {
  const text = tableText(source, options);
  const { spaced, decimalComma, headingRows, width } = dialect;
  const delimiter = dialect.delimiter.charCodeAt(0);
  const index = indexRows({ ...text, delimiter }, text.firstLine);
  const headings = headingRows > 0 ? splitRow(rowBytes(index, headingRows - 1), delimiter, spaced) : [];
  const names = columnNames(Array.from({ length: width }, (_, at) => headings[at] ?? String(at + 1)));
  const uses = names.map(numberUse);

  function cells(row: number, hiding?: Hiding): (Cell | undefined)[] {
    const bytes = rowBytes(index, row);
    const values = splitRow(
      hiding?.spans.length ? withSpansHidden(bytes, hiding, delimiter) : bytes,
      delimiter,
      spaced,
    );
    if (row === headingRows - 1) return names.map((value) => ({ value }));
    const all: (Cell | undefined)[] = names.map((_, at) =>
      cellOf(values[at] ?? '', uses[at] ?? 'unknown', decimalComma),
    );
    const rest = values.slice(width, values.findLastIndex((value) => value.trim() !== '') + 1);
    if (rest.length > 0) all[width] = { value: rest.join(dialect.delimiter), exact: JSON.stringify(rest) };
    // A title is no value of the column that it happens to stand in.
    if (row >= headingRows) for (const at of hiding?.columns ?? []) all[at] = HIDDEN;
    return all;
  }

  return {
    path: source.path,
    index,
    columns: [...names, REST],
    headingRows,
    form: JSON.stringify([names, delimiter, spaced, decimalComma]),
    saving: {
      ...text.saving,
      delimiter: `${delimiter} ${spaced}`,
      'decimal comma': Number(decimalComma),
      'empty rows': index.emptyRows,
    },
    warnings: dialect.warnings,
    line: (row) => index.lines[row] ?? 0,
    cells,
    isTotal: (row) => TOTAL_LABEL.test(row.find((cell) => cell?.value.trim())?.value.trim() ?? ''),
    overlap: () => false,
  };
}

function recognises(source: Source, options: CompareOptions): boolean {
  if (isWorkbook(source) || hasTableExtension(source.path)) return true;
  const text = tableText(source, options, { sample: true });
  const { delimiter, isRegular } = likeliestDelimiter(text);
  if (!isRegular) return false;
  // Prose and print lines have commas and bars too, but no row of plain headings.
  const isPlain = (cells: readonly string[]): boolean =>
    cells.every((cell) => /^\S/.test(cell) && !/\S {2,}\S/.test(cell));
  const heading = sampleRows(text, delimiter).find((cells) => cells.length > 1) ?? [];
  return isHeaderLike(heading) && (delimiter === '\t' || isPlain(heading));
}

/** Delimited text or a worksheet. */
export const tableKind = gridKind<TableDialect>({
  recognises,
  dialects(sources, options): TableDialect[] {
    const dialects = sources.map((source) => dialectOf(tableText(source, options, { sample: true }), options));
    const width = Math.max(...dialects.map((dialect) => dialect.width));
    return options['no-header'] ? dialects.map((dialect) => ({ ...dialect, width })) : dialects;
  },
  open,
  isCompared: (column, sheets) => sheets.every(({ columns }) => columns.includes(column)),
});
