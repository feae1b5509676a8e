import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { decodeText } from '../compare/encoding.ts';
import type { Checklist } from './outline.ts';
import type { PlanFiles } from './plan-files.ts';
import type { Place } from './yaml-file.ts';

const MOST_ROWS = 20_000;

function cellsOf(text: string, name: string, place: Place): string[][] {
  // A spreadsheet quotes a whole cell or none of it; any other quote in a tab-delimited file is text.
  const unquoted = (cell: string): string =>
    /^"([^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
  if (!/\.csv$/i.test(name)) return text.split(/\r\n?|\n/).map((line) => line.split('\t').map(unquoted));
  const { data, errors } = Papa.parse<string[]>(text.replace(/^sep=.\r?\n/, ''), { skipEmptyLines: true });
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (fault)
    throw place.error(
      `${name}, row ${(fault.row ?? 0) + 1}: a quote is not closed. Mend it, or save the file with tabs.`,
    );
  return data;
}

/** `written` is a list of items, or the name of a table whose first row holds its headings. */
export function checklistOf(written: string | readonly string[], files: PlanFiles, place: Place): Checklist {
  if (typeof written !== 'string') return { columns: ['Item'], rows: written.map((item) => [item]) };
  const text = decodeText(readFileSync(join(files.root, files.file(written, place))));
  const [headings = [], ...rows] = cellsOf(text, written, place)
    .map((cells) => cells.map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean));
  if (rows.length === 0) throw place.error(`${written} needs a row of headings and at least one row to tick.`);
  if (rows.length > MOST_ROWS) throw place.error(`${written} has over ${MOST_ROWS} rows. Split it between steps.`);
  const width = Math.max(...[headings, ...rows].map((cells) => cells.findLastIndex(Boolean) + 1));
  const filled = (cells: readonly string[]): string[] =>
    Array.from({ length: width }, (_, index) => cells[index] ?? '');
  return { columns: filled(headings), rows: rows.map(filled) };
}
