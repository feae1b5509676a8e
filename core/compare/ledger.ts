import type { Document, Pair } from './document.ts';
import { type Judgement, judge } from './judge.ts';
import type { Rules } from './rules.ts';
import { type Alignment, appendRun, NO_ROW, type RowState } from './runs.ts';
import { Sums } from './totals.ts';
import type { Change, Comparison, Kind } from './types.ts';

/** Takes every row of both files in view order, and keeps the changes, excuses, totals and alignment. */
export class Ledger {
  readonly documents: Pair<Document>;
  readonly alignment: Alignment = [];
  readonly warnings: string[] = [];
  private readonly rules: Rules;
  private readonly changes: Change[] = [];
  private readonly excuses = new Map<string, number>();
  private readonly counts = { added: 0, removed: 0, changed: 0 };
  private readonly sums = { added: new Sums(), removed: new Sums(), changed: new Sums() };
  private readonly entered = { golden: 0, actual: 0 };

  constructor(documents: Pair<Document>, rules: Rules) {
    this.documents = documents;
    this.rules = rules;
  }

  excuse(rules: readonly string[]): void {
    for (const rule of rules) this.excuses.set(rule, (this.excuses.get(rule) ?? 0) + 1);
  }

  /** Rows that the caller has found equal by their bytes. */
  same(golden: number, actual: number, count: number): void {
    this.enter('same', golden, actual, count);
  }

  /** Page furniture with nothing like it on the other side. */
  furniture(golden: number, actual: number, rule: string): void {
    this.excuse([rule]);
    this.enter('furniture', golden, actual, 1);
  }

  /** Two rows that stand for each other, but whose bytes differ. */
  pair(golden: number, actual: number): Judgement {
    const judgement = judge(this.documents, [golden, actual], this.rules);
    const { entries, fields, rules, unmasked } = judgement;
    const [was, now] = entries;
    this.excuse(rules);
    if (fields.length === 0) {
      this.enter(was.text === now.text ? 'same' : 'excused', golden, actual, 1);
      return judgement;
    }
    const areAlike = was.role === now.role && was.fields && now.fields;
    this.sums.changed.addRow(was, -1, areAlike ? unmasked.map(([field]) => field) : was.fields);
    this.sums.changed.addRow(now, 1, areAlike ? unmasked.map(([, field]) => field) : now.fields);
    this.record(golden, actual, {
      type: 'changed',
      goldenLine: was.line,
      actualLine: now.line,
      ...(was.page !== undefined && { goldenPage: was.page, actualPage: now.page }),
      golden: was.text,
      actual: now.text,
      fields,
    });
    return judgement;
  }

  removed(golden: number): void {
    const entry = this.documents[0].entry(golden);
    const { line, page, text } = entry;
    this.sums.removed.addRow(entry, 1);
    const place = page === undefined ? { goldenLine: line } : { goldenLine: line, goldenPage: page };
    this.record(golden, NO_ROW, { type: 'removed', ...place, golden: text, fields: [] });
  }

  added(actual: number): void {
    const entry = this.documents[1].entry(actual);
    const { line, page, text } = entry;
    this.sums.added.addRow(entry, 1);
    const place = page === undefined ? { actualLine: line } : { actualLine: line, actualPage: page };
    this.record(NO_ROW, actual, { type: 'added', ...place, actual: text, fields: [] });
  }

  close(kind: Kind, bytesAreEqual: boolean): Comparison {
    const [golden, actual] = this.documents;
    if (this.entered.golden !== golden.rowCount || this.entered.actual !== actual.rowCount)
      throw new Error('The comparison did not account for every row, so it gives no verdict.');
    const { changed, added, removed } = this.sums;
    const unchanged = bytesAreEqual ? 'identical' : 'equivalent';
    return {
      format: 1,
      kind,
      verdict: this.changes.length > 0 ? 'different' : unchanged,
      counts: this.counts,
      totals: changed.toTotals(),
      addedTotals: added.toTotals(),
      removedTotals: removed.toTotals(),
      netTotals: new Sums().addAll(changed, 1).addAll(added, 1).addAll(removed, -1).toTotals(),
      excused: Array.from(this.excuses, ([rule, count]) => ({ rule, count })),
      warnings: [...this.rules.warnings(), ...this.warnings],
      changes: this.changes,
    };
  }

  private record(golden: number, actual: number, change: Change): void {
    this.counts[change.type]++;
    this.changes.push(change);
    this.enter(change.type, golden, actual, 1);
  }

  private enter(state: RowState, golden: number, actual: number, count: number): void {
    if (golden !== NO_ROW) this.entered.golden += count;
    if (actual !== NO_ROW) this.entered.actual += count;
    appendRun(this.alignment, state, golden, actual, count);
  }
}
