import type { Dialog, Environment, Input, Transaction } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { longDate } from '../../kit/dates.ts';
import { failedEdits } from '../edits.ts';
import { QUEUES } from '../queues.ts';
import { figure } from '../reports.ts';
import { message, PERCENT, required, UCBAPP, UCBHIS, UCBLON, UCBMEM, type WorkItem } from '../tables.ts';
import { maximumLoan, termsOf } from '../terms.ts';
import { applyWorksheet } from '../worksheet.ts';
import { entry, loanScreen } from './frame.ts';

const EDITS_ROW = 10;
const EDIT_LINES = 3;
const HISTORY_ROW = 14;
const HISTORY_LINES = 5;
const ACTION_ROW = 20;

const shown = (label: string, text: string): LabelledField => ({ label, text });

function termRows(db: Database, item: WorkItem): LabelledField[][] {
  const loan = db.find(UCBLON, { LOAN_NBR: item.LOAN_NBR });
  if (loan) {
    return [
      [shown('Funding Check No', String(loan.CHECK_NBR)), shown('Funding Amount', figure(loan.PROCEEDS))],
      [shown('Monthly Installment', figure(loan.INSTALMENT)), shown('Maturity Date', longDate(loan.MATURITY_DATE))],
    ];
  }
  const terms = termsOf(db, item);
  const maximum = [shown('Maximum New Loan', figure(maximumLoan(db, item.SSN)))];
  if (terms === undefined) return [maximum];
  return [
    [...maximum, shown('Loan Type', terms.type)],
    [
      shown('Monthly Installment', figure(terms.instalment)),
      shown('Interest Rate', `${figure(terms.rate, PERCENT)}%`),
      shown('Service Fee', `${figure(terms.serviceFee, PERCENT)}%`),
    ],
    [shown('1st Installment Date', longDate(terms.firstDue)), shown('Maturity Date', longDate(terms.maturity))],
  ];
}

/** One loan. Its data can be typed over in the Edit queue alone. `typed` is what a refused save had. */
export function worksheet(
  environment: Environment,
  LOAN_NBR: string,
  back: Transaction,
  code?: string,
  typed: Input['values'] = {},
): Dialog {
  const { db } = environment;
  const item = required(db, UCBAPP, { LOAN_NBR });
  const action = (label: string, name: string, length: number): LabelledField =>
    entry(label, name, length, typed[name]);
  const data = (label: string, name: keyof WorkItem, length: number, text: string = item[name]): LabelledField => ({
    ...entry(label, name, length, typed[name] ?? text),
    input: item.QUEUE === 'EDIT',
  });
  const map = loanScreen(environment, item.QUEUE, '3-Back  5-Save  6-Save and Back', code);
  const rows = [
    [shown('Loan Nbr', LOAN_NBR), shown('SSN', item.SSN), shown('Name', required(db, UCBMEM, { SSN: item.SSN }).NAME)],
    [
      shown('Application Date', longDate(item.RECEIVED_DATE)),
      shown('Last Routed From', item.ROUTED_FROM),
      shown('Note', item.NOTE),
    ],
    [data('Loan Amount', 'AMOUNT', 9), data('Loan Term', 'TERM', 3), data('High Priority', 'PRIORITY', 1)],
    [
      data('Fund 1', 'FUND_1', 3),
      data('Amount 1', 'AMOUNT_1', 9),
      data('Fund 2', 'FUND_2', 3),
      data('Amount 2', 'AMOUNT_2', 9),
    ],
    [data('Expected Check Date', 'CHECK_DATE', 10, longDate(item.CHECK_DATE))],
    ...termRows(db, item),
  ];
  for (const [index, fields] of rows.entries()) map.flow(index + 2, fields);
  map.put(HISTORY_ROW, 1, 'History, newest first');
  for (const [index, row] of db.rows(UCBHIS, { LOAN_NBR }).reverse().slice(0, HISTORY_LINES).entries()) {
    map.put(HISTORY_ROW + 1 + index, 1, `${longDate(row.EVENT_DATE)} ${row.USER_ID.padEnd(8)} ${row.EVENT}`);
  }
  if (QUEUES.get(item.QUEUE)?.role) {
    const failed = failedEdits(environment, item);
    map.flow(EDITS_ROW, [
      shown('Failed Edits', failed.join(' ') || 'NONE'),
      shown('Overridden', item.OVERRIDES || 'NONE'),
    ]);
    for (const [index, edit] of failed.slice(0, EDIT_LINES).entries())
      map.put(EDITS_ROW + 1 + index, 3, message(db, edit));
    map
      .flow(ACTION_ROW, [action('Comments', 'comment', UCBHIS.columns.EVENT.width)])
      .flow(ACTION_ROW + 1, [
        action('Route To', 'to', 6),
        ...(item.QUEUE === 'EDIT'
          ? [action('Call-up Date', 'callUp', 10), action('Override Edit', 'override', 3)]
          : []),
        ...(item.QUEUE === 'COMMIT' ? [action('Note Signed', 'signed', 1)] : []),
      ]);
  }
  const respond = ({ key, values }: Input, now: Environment): Dialog => {
    if (key === 'PF3') return back(now);
    if (key !== 'PF5' && key !== 'PF6') return worksheet(now, LOAN_NBR, back, 'S13', values);
    // Nobody may approve figures other than those on the screen.
    if (JSON.stringify(now.db.find(UCBAPP, { LOAN_NBR })) !== JSON.stringify(item))
      return worksheet(now, LOAN_NBR, back, 'S14');
    const refusal = applyWorksheet(now, item, values);
    if (refusal) return worksheet(now, LOAN_NBR, back, refusal, values);
    return key === 'PF6' ? back(now) : worksheet(now, LOAN_NBR, back, 'S00');
  };
  return { map, respond };
}
