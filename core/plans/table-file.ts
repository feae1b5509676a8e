/** Reads the table of a checklist or of cases, however a spreadsheet or an editor saved it. */
import Papa from 'papaparse';
import type { Place } from './yaml-file.ts';

type Rows = string[][];

const SEP_LINE = /^"?sep=([\t,;|])"?\n/i;
/** Round a table that was copied from a chat or a README. */
const CODE_FENCE = /^\s*```\w*\n([\s\S]*\n)```\s*$/;
const DELIMITERS = [',', ';', '|', '\t'];
const MOST_TITLE_ROWS = 20;
const SAMPLED_ROWS = 200;
/**
 * A spreadsheet quotes a whole cell or none of it; any other quote is text. A cell that would start with a tab or a line
 * end, or hold both, is two stray quotes, such as ditto marks, and must not swallow the rows between them.
 */
const TABBED_CELL = /(?:"(?![\t\n])((?:[^"\t]|"")*|(?:[^"\n]|"")*)"|([^\t\n]*))(\t|\n|$)/g;

function tabbedRows(text: string): Rows {
  const rows: Rows = [[]];
  for (const [, quoted, plain = '', end] of text.matchAll(TABBED_CELL)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '\n') rows.push([]);
  }
  return rows;
}

/** The usual one for the file's name, unless another parts most of its rows. A comma with a blank after it is prose. */
function delimiterOf(text: string, name: string): string {
  const usual = /\.csv$/i.test(name) ? ',' : '\t';
  if (usual === '\t' && text.includes('\t')) return usual;
  const share = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLED_ROWS, skipEmptyLines: true });
    return (
      data.filter(([, second]) => second !== undefined && (delimiter === usual || second[0] !== ' ')).length /
      data.length
    );
  };
  const [best] = DELIMITERS.map((delimiter) => ({ delimiter, share: share(delimiter) })).sort(
    (a, b) => b.share - a.share,
  );
  return best && best.share > 0.5 ? best.delimiter : usual;
}

function parsedRows(text: string, name: string, place: Place): Rows {
  const body = text.replace(SEP_LINE, '');
  const delimiter = SEP_LINE.exec(text)?.[1] ?? delimiterOf(body, name);
  if (delimiter === '\t') return tabbedRows(body);
  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (fault)
    throw place.error(
      `${name}, row ${(fault.row ?? 0) + 1}: a quote is not closed. Mend it, or save the file with tabs.`,
    );
  return data;
}

export const usedWidth = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/**
 * Lines of one cell are titles if a full row of headings follows. A row taken for the headings would never be ticked, so
 * it may hold no digit, and in a table of two columns, where one may just lack its heading, a blank line must come first.
 */
function titleRows(rows: Rows): number {
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((cells) => cells.filter(Boolean).length > 1);
  const headings = rows[header]?.filter(Boolean) ?? [];
  const isFull = rows.every((cells) => cells.filter(Boolean).length <= headings.length);
  const titles = rows.slice(0, Math.max(0, header)).filter((cells) => cells.some(Boolean));
  const standsApart = usedWidth(rows[header - 1] ?? []) === 0 || (headings.length > 2 && titles.length <= 2);
  return header > 0 && isFull && standsApart && !headings.some((cell) => /\d/.test(cell)) ? header : 0;
}

/** The headings, then the rows, with no titles or empty rows. */
export function tableRows(text: string, name: string, place: Place): Rows {
  const plain = text
    .replace(/\r+\n|\r/g, '\n')
    .replaceAll('\u00A0', ' ')
    .replace(CODE_FENCE, '$1');
  const rows = parsedRows(plain, name, place).map((cells) => cells.map((cell) => cell.trim()));
  return rows.slice(titleRows(rows)).filter((cells) => cells.some(Boolean));
}
