import { oneLine } from './markup.ts';
import { COLUMNS, JOINT_SEAL, type LogSet } from './run-log.ts';

/** A spreadsheet runs a cell that starts like a formula, so such text gets an apostrophe. A signed number stays one. */
function cell(items: readonly string[]): string {
  const text = oneLine(items.join('; '));
  const inert = /^[=+\-@]/.test(text) && !/^[+-]\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
  return inert.includes('"') ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One table. With several runs, three more columns say whose each row is. */
export function logTsv(logs: LogSet): string {
  const extra = logs.length > 1 ? { 'RUN ID': 'Run', SEAL: 'Seal', 'JOINT SEAL': JOINT_SEAL } : {};
  const body = logs.flatMap(({ rows, facts }) => {
    const whose = Object.values(extra).map((fact) => facts.flatMap(([name, value]) => (name === fact ? value : [])));
    return rows.map((row) => [...COLUMNS.map((name) => row[name]), ...whose].map(cell));
  });
  return [[...COLUMNS, ...Object.keys(extra)], ...body].map((cells) => `${cells.join('\t')}\n`).join('');
}
