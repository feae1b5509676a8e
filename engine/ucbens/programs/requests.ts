import { placeOf } from '../../host/allocation.ts';
import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { fitsLayout, readFields } from '../../kit/cards.ts';
import { longDate } from '../../kit/dates.ts';
import { failedEdits } from '../edits.ts';
import { route } from '../queues.ts';
import { LOAN_COLUMN, loanReport, moneyColumn } from '../reports.ts';
import { message, UCBAPP, UCBCKW, UCBLON, UCBMEM, type WorkItem } from '../tables.ts';
import { termsOf } from '../terms.ts';

const REQUEST = {
  REQUEST_NBR: [1, 6],
  SSN: [8, 16],
  AMOUNT: [18, 26],
  TERM: [28, 30],
  FUND_1: [32, 34],
  AMOUNT_1: [36, 44],
  FUND_2: [46, 48],
  AMOUNT_2: [50, 58],
} as const;
const COLUMNS = [
  { heading: 'REQUEST', width: 7 },
  LOAN_COLUMN,
  { heading: 'AMOUNT', width: 9 },
  { heading: 'TERM', width: 4 },
  moneyColumn('INSTALMENT'),
  { heading: 'CHECK DATE', width: 10 },
  { heading: 'QUEUE', width: 5 },
  { heading: 'FAILED EDITS', width: 48 },
];
const NEW_ITEM = { PRIORITY: 'N', OVERRIDES: '', QUEUE: 'IVR', ROUTED_FROM: '', CALLUP_DATE: '', NOTE: 'NONE' };

/** Funded loans may have been loaded without their work items. */
function nextLoanNumber(db: Database): string {
  const used = [...db.rows(UCBAPP), ...db.rows(UCBLON)].map(({ LOAN_NBR }) =>
    Number(LOAN_NBR.match(/^01-(\d+)$/)?.[1] ?? 0),
  );
  return `01-${String(Math.max(0, ...used) + 1).padStart(5, '0')}`;
}

/** Gives the new work item, or the code of the reason why there can be none. */
function workItemOf({ db, today }: Step, text: string, CHECK_DATE: string): WorkItem | string {
  const request = readFields(REQUEST, text.toUpperCase());
  const { REQUEST_NBR, SSN } = request;
  if (!fitsLayout(REQUEST, text) || !/^\d{6}$/.test(REQUEST_NBR)) return 'R01';
  if (!db.find(UCBMEM, { SSN })) return 'R02';
  if (db.find(UCBAPP, { REQUEST_NBR })) return 'R03';
  return { ...request, ...NEW_ITEM, LOAN_NBR: nextLoanNumber(db), RECEIVED_DATE: today, CHECK_DATE };
}

/** Takes the day's file from the voice response system into the Edit and Audit queues. */
export function acceptRequests(step: Step): number {
  const { db, today } = step;
  const checkDate = db.rows(UCBCKW).find(({ CUTOFF_DATE }) => CUTOFF_DATE >= today)?.CHECK_DATE;
  if (checkDate === undefined) throw new DataError(`TABLE UCBCKW HAS NO CUT-OFF ON OR AFTER ${today}. EXTEND IT`);
  const report = loanReport(step, 'UCB1001', 'NEW LOAN REQUESTS', COLUMNS);
  const counts = { AUDIT: 0, EDIT: 0 };
  const refusals: string[] = [];
  for (const record of step.files.records('IVRIN').filter(({ text }) => /^(?!\*).*\S/.test(text))) {
    const item = workItemOf(step, record.text, checkDate);
    if (typeof item === 'string') {
      refusals.push(`${placeOf(record)} REFUSED: ${message(db, item)}`);
      continue;
    }
    const failed = failedEdits(step, item).join(' ');
    const queue = failed ? 'EDIT' : 'AUDIT';
    route(step, item, queue);
    counts[queue]++;
    const instalment = termsOf(db, item)?.instalment ?? '';
    report.row([
      item.REQUEST_NBR,
      item.LOAN_NBR,
      item.AMOUNT,
      item.TERM,
      instalment,
      longDate(checkDate),
      queue,
      failed,
    ]);
  }
  report.figures([
    ['TOTAL TO AUDIT', counts.AUDIT],
    ['TOTAL TO EDIT', counts.EDIT],
    ['TOTAL REFUSED', refusals.length],
  ]);
  for (const refusal of refusals) report.line(refusal);
  return refusals.length > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
