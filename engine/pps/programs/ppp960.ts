import type { Step } from '../../host/application.ts';
import { CENTS, divideHalfUp, one, RATE, sum } from '../../kit/decimal.ts';
import { sortedBy } from '../../kit/order.ts';
import { parameter } from '../edits/fields.ts';
import { Findings } from '../edits/findings.ts';
import { readRecordFile } from '../record-files.ts';
import { amountColumn, EditReport, ID_COLUMN, openReport } from '../reports.ts';
import { COSTING_RECORD, PPPACT } from '../tables/ranges.ts';

const EDIT_REPORT = { id: 'PPP9601', title: 'COSTING TRANSACTION EDIT', columns: [ID_COLUMN] };
const COST_REPORT = {
  id: 'PPP9602',
  title: 'MONTHLY COST OF RATE CHANGES',
  columns: [{ heading: 'ACCOUNTING UNIT', width: 16 }, amountColumn('MONTHLY COST')],
};

/** Costing: what changes of rate add to a month's pay, by accounting unit. */
export function ppp960(step: Step): number {
  const { db } = step;
  const edits = new EditReport(step, EDIT_REPORT);
  const perMonth: Readonly<Record<string, bigint>> = { M: one(CENTS), H: parameter(db, 'HOURS PER MONTH') };
  const costs = new Map<string, bigint>();
  for (const record of readRecordFile(step, 'COSTING', COSTING_RECORD)) {
    const { EMPLOYEE_ID, ACTION_CODE, FULL_ACCT_UNIT, RATE_CODE, PERCENT, OLD_RATE, NEW_RATE } = record.values;
    const findings = new Findings(db);
    if (!db.find(PPPACT, { ACTION_CODE, COSTED: 'Y' })) findings.refuse('96001');
    const units = perMonth[RATE_CODE] ?? findings.refuse('96002');
    edits.list(record, [EMPLOYEE_ID], findings);
    if (units === undefined || findings.rejected) continue;
    const cents = divideHalfUp((NEW_RATE - OLD_RATE) * PERCENT * units, one(RATE + RATE));
    costs.set(FULL_ACCT_UNIT, (costs.get(FULL_ACCT_UNIT) ?? 0n) + cents);
  }
  const report = openReport(step, COST_REPORT);
  for (const row of sortedBy([...costs], ([key]) => [key])) report.row(row);
  report.figures([['TOTAL MONTHLY COST', sum(costs.values()), CENTS]]);
  return edits.finish(step);
}
