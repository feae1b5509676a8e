import { oneLine } from './markup.ts';
import { COLUMNS, FOOTNOTES, type LogSet, type RunLog } from './run-log.ts';

const WIDEST_CELL = 40;
const WRAPPED_LINE = new RegExp(`\\S(?:.{0,${WIDEST_CELL - 1}}(?= |$)|\\S*)`, 'g');

function wrapped(items: readonly string[]): string[] {
  return items.flatMap((item) => oneLine(item).match(WRAPPED_LINE) ?? []);
}

function textOf({ heading, facts, rows }: RunLog): string {
  const table = [COLUMNS.map((name) => [name]), ...rows.map((row) => COLUMNS.map((name) => wrapped(row[name])))];
  const widths = COLUMNS.map((_, column) =>
    Math.max(...table.flatMap((cells) => cells[column] ?? []).map((text) => text.length)),
  );
  const [header = [], ...body] = table.map((cells) =>
    Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) =>
      cells
        .map((cell, column) => (cell[line] ?? '').padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    ),
  );
  const rule = widths.map((width) => '-'.repeat(width)).join('  ');
  const factLines = facts.map(([name, value]) => `${`${name}:`.padEnd(9)} ${oneLine(value)}`);
  return [
    ...heading.map(oneLine),
    '',
    ...factLines,
    '',
    ...header,
    rule,
    ...body.flat(),
    '',
    'NOTES:',
    ...FOOTNOTES,
    '',
  ].join('\n');
}

/** Fixed-width text, to print or paste. */
export const logText = (logs: LogSet): string => logs.map(textOf).join('\n\n');
