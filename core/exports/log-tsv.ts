import { COLUMNS, type RunLog } from './run-log.ts';

/** A spreadsheet runs a cell that starts like a formula, so such text gets an apostrophe. A signed number stays one. */
function cell(items: readonly string[]): string {
  const text = items
    .join('; ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  const inert = /^[=+\-@]/.test(text) && !/^[+-]\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
  return inert.includes('"') ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function logTsv({ rows }: RunLog): string {
  return [COLUMNS, ...rows.map((row) => COLUMNS.map((name) => cell(row[name])))]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');
}
