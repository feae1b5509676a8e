/** Gathers the rows of checklists and run logs. Any other table stays text. */
import type { Line } from './lines.ts';
import { isLabel, numberOf } from './shapes.ts';

export interface Table {
  readonly kind: 'checklist' | 'run-log';
  readonly columns: readonly string[];
  readonly rows: (readonly string[])[];
}

export const JOB_COLUMN = /^(?:jcl|job)(?: ?(?:name|member))?$/i;
const ONE_NAME = /^[A-Z@#$][A-Z\d@#$_*]+$/;
/** How many lines of an unrecognised page header may stand between two parts of a table. */
const LONGEST_BREAK = 4;

const filled = (cells: readonly string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);
const piecesOf = (text: string): RegExpExecArray[] => [...text.matchAll(/\S+(?: \S+)*/g)];

function tableUnder({ cells, text, isCode }: Line): Table | undefined {
  const columns = filled(cells ?? piecesOf(text).map(([piece]) => piece));
  if (isCode || columns.length < 2) return undefined;
  if (columns.some((name) => JOB_COLUMN.test(name)) && columns.some((name) => /^(?:in|out)put/i.test(name)))
    return { kind: 'run-log', columns, rows: [] };
  const isQuestion = /^[A-Za-z][^?.]{0,24}\?$/.test(columns.at(-1) ?? '');
  return isQuestion && !/[.:]$/.test(columns[0] ?? '') ? { kind: 'checklist', columns, rows: [] } : undefined;
}

/** In a table lined up with blanks, each piece goes under the nearest heading. */
function alignedCells({ text }: Line, heading: Line): string[] {
  const starts = heading.cells ? [0] : piecesOf(heading.text).map(({ index }) => index);
  const cells = starts.map(() => '');
  for (const { 0: piece, index } of piecesOf(text)) {
    const gaps = starts.map((start) => Math.abs(start - index));
    const column = gaps.indexOf(Math.min(...gaps));
    cells[column] = `${cells[column]} ${piece}`.trim();
  }
  return cells;
}

function isRow(line: Line, heading: Line, { columns, kind }: Table, linesSince: number): boolean {
  const { cells, text, startsParagraph } = line;
  if (linesSince > 0) return kind === 'checklist' && cells?.length === columns.length && cells.at(-1) === '';
  if (cells) return !startsParagraph || (cells.length <= columns.length && cells.length >= filled(columns).length - 3);
  if (line.level !== undefined || line.isCode) return false;
  if (ONE_NAME.test(text.trim())) return kind === 'checklist';
  if (!heading.cells && piecesOf(text).length > 1) return true;
  // An editor may have trimmed the tab before an empty last cell.
  return !startsParagraph && kind === 'checklist' && (isLabel(line) || (columns.length === 2 && !numberOf(line)));
}

export function withTables(lines: readonly Line[]): (Line | Table)[] {
  const parts: (Line | Table)[] = [];
  const headings = new Map<Line | Table, Line>();
  let open: { table: Table; heading: Line; linesSince: number } | undefined;
  for (const line of lines) {
    const table = tableUnder(line);
    const isRepeat = table && open?.linesSince === 0 && table.columns.join() === open.table.columns.join();
    const isAmongRows =
      open?.linesSince === 0 && !line.startsParagraph && table?.columns.length === open.table.columns.length;
    if (open && isRepeat) open.heading = line;
    else if (table && !isAmongRows) {
      open = { table, heading: line, linesSince: 0 };
      parts.push(table);
      headings.set(table, line);
    } else if (open && isRow(line, open.heading, open.table, open.linesSince)) {
      open.table.rows.push(line.cells ?? alignedCells(line, open.heading));
      open.linesSince = 0;
    } else {
      parts.push(line);
      if (open && (!isLabel(line) || ++open.linesSince > LONGEST_BREAK)) open = undefined;
    }
  }
  return parts.map((part) => ('rows' in part && part.rows.length === 0 ? (headings.get(part) ?? part) : part));
}

/** A blank before a formula keeps a spreadsheet from running it, and Greenbar trims it off again. */
export function tabDelimited({ columns, rows }: Table): string {
  const written = (cell: string): string => {
    const text = /^[=+@-]/.test(cell) ? ` ${cell}` : cell;
    return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [columns, ...rows].map((cells) => `${filled(cells).map(written).join('\t')}\n`).join('');
}
