import { type Program, RETURN_CODE, type Step } from '../../host/application.ts';
import { keyText, type Row } from '../../host/tables.ts';
import type { Report } from '../../kit/report.ts';
import { elementChanges } from '../maintenance/employee-card.ts';
import { openReport } from '../reports.ts';
import type { History } from '../tables/cdb.ts';

const ACTIONS = { A: 'ADD', C: 'CHANGE', D: 'DELETE' };
const REPORT = {
  id: 'PPP7411',
  title: 'CONTROL TABLE HISTORY MAINTENANCE',
  columns: [
    { heading: 'TABLE', width: 8 },
    { heading: 'KEY', width: 20 },
    { heading: 'ACTION', width: 6 },
    { heading: 'DATA ELEMENT', width: 20 },
    { heading: 'OLD VALUE', width: 30 },
    { heading: 'NEW VALUE', width: 30 },
  ],
};

function updateHistory({ db, today, log }: Step, { source, history }: History, report: Report): void {
  const counts = { A: 0, C: 0, D: 0 };
  // Versions come in order, so the last of each key stays in the map.
  const latest = new Map(db.rows(history).map((row) => [keyText(source, row), row]));
  const current = new Map(db.rows(source).map((row) => [keyText(source, row), row]));
  const record = (key: string, action: keyof typeof ACTIONS, row: Row): void => {
    const version = String(Number(latest.get(key)?.HIST_VERSION ?? 0) + 1).padStart(
      history.columns.HIST_VERSION?.width ?? 0,
      '0',
    );
    db.put(history, { ...row, HIST_VERSION: version, HIST_ACTION: action, HIST_DATE: today });
    counts[action]++;
    if (action !== 'C') report.row([history.name, key, ACTIONS[action]]);
  };
  for (const [key, row] of current) {
    const old = latest.get(key);
    if (old === undefined || old.HIST_ACTION === 'D') {
      record(key, 'A', row);
      continue;
    }
    const changes = elementChanges(source, key, old, row);
    if (changes.length > 0) record(key, 'C', row);
    for (const { element, before, after } of changes)
      report.row([history.name, key, ACTIONS.C, element, before, after]);
  }
  for (const [key, old] of latest) if (!current.has(key) && old.HIST_ACTION !== 'D') record(key, 'D', old);
  report.figures([
    [`TOTAL ${history.name} ADDS`, counts.A],
    [`TOTAL ${history.name} CHANGES`, counts.C],
    [`TOTAL ${history.name} DELETES`, counts.D],
  ]);
  log(`${history.name} ROWS WRITTEN ${counts.A + counts.C + counts.D}`);
}

/** Adds a version to the history for each control table row that differs from its last. */
export function ppp741(histories: readonly History[]): Program {
  return (step) => {
    const report = openReport(step, REPORT);
    const inUse = histories.filter(({ source, history }) => step.db.find(source, {}) ?? step.db.find(history, {}));
    for (const history of inUse) updateHistory(step, history, report);
    return RETURN_CODE.ok;
  };
}
