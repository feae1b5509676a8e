import type { InputRecord } from '../../host/allocation.ts';
import type { Environment } from '../../host/application.ts';
import { readFields } from '../../kit/cards.ts';
import type { Report } from '../../kit/report.ts';
import { Findings } from '../edits/findings.ts';
import { CONTROL_CARD, type ControlTable } from './control-table.ts';

export interface CardResult {
  readonly card: InputRecord;
  readonly key: string;
  readonly findings: Findings;
  /** Rejected by its own edits, whatever became of its set. */
  readonly faulty: boolean;
}

/** Applies all of the cards or none. Each sees what those before it did. */
export function applySet(environment: Environment, table: ControlTable, cards: readonly InputRecord[]): CardResult[] {
  const { db } = environment;
  db.execute('SAVEPOINT card_set', 0);
  const results = cards.map((card) => {
    const findings = new Findings(db);
    const key = table.update(environment, card.text, findings);
    return { card, key, findings, faulty: findings.rejected };
  });
  if (results.some(({ faulty }) => faulty)) {
    db.execute('ROLLBACK TO card_set', 0);
    for (const { findings } of results) findings.refuse('CT022');
  }
  db.execute('RELEASE card_set', 0);
  return results;
}

/** As PPS counts: a faulty card is rejected once for its own edit and again with its set. No card is ever bypassed. */
export function printStatistics(report: Report, { number }: ControlTable, results: readonly CardResult[]): void {
  const accepted = results.filter(({ findings }) => !findings.rejected);
  const rejected = results.length - accepted.length + results.filter(({ faulty }) => faulty).length;
  const entries = (action: string): number =>
    accepted.filter(({ card }) => readFields(CONTROL_CARD, card.text).action.toUpperCase() === action).length;
  report.table([]);
  report.gap();
  report.line(`TABLE ${number} UPDATE STATISTICS:`);
  report.line(
    `TRANSACTIONS:  ${results.length} PROCESSED  ${accepted.length} ACCEPTED  ${rejected} REJECTED  0 BYPASSED`,
  );
  report.line(`ENTRIES:       ${entries('A')} ADDED  ${entries('D')} DELETED  ${entries('C')} UPDATED`);
}
