import { oneLine } from './markup.ts';
import { COLUMNS, JOINT_SEAL, type LogSet, remarksOf } from './run-log.ts';

/** A spreadsheet runs a cell that starts like a formula, so such text gets an apostrophe. A signed number stays one. */
function cell(items: readonly string[]): string {
  const text = oneLine(items.join('; '));
  const inert = /^[=+\-@]/.test(text) && !/^[+-]\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
  return inert.includes('"') ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One table. What holds for a whole run is in further columns of each of its rows, where no sort or filter loses it. */
export function logTsv(logs: LogSet): string {
  const extra = logs.length > 1 ? { 'RUN ID': 'Run', SEAL: 'Seal', 'JOINT SEAL': JOINT_SEAL } : {};
  const hasRemarks = logs.some((log) => remarksOf(log).length > 0);
  const body = logs.flatMap((log) => {
    const whose = Object.values(extra).map((fact) =>
      log.facts.flatMap(([name, value]) => (name === fact ? value : [])),
    );
    const runWide = hasRemarks ? [...whose, remarksOf(log)] : whose;
    return log.rows.map((row) => [...COLUMNS.map((name) => row[name]), ...runWide].map(cell));
  });
  const header = [...COLUMNS, ...Object.keys(extra), ...(hasRemarks ? ['RUN REMARKS'] : [])];
  return [header, ...body].map((cells) => `${cells.join('\t')}\n`).join('');
}
