import type { Dialog, Environment, Input } from '../../host/application.ts';
import { longDate } from '../../kit/dates.ts';
import { failedEdits } from '../edits.ts';
import { itemsIn, QUEUES } from '../queues.ts';
import { UCBAPP } from '../tables.ts';
import { entry, loanScreen } from './frame.ts';
import { worksheet } from './work-item.ts';

const PAGE_SIZE = 15;
const HEADING_ROW = 5;
const HEADING = 'Pos Loan      Pri Received    Check Date  From    Failed Edits';
const KEYS = 'Enter-Open  7-Backward  8-Forward  Clear-Exit';

function respond(queue: string, page: number, { key, values }: Input, environment: Environment): Dialog {
  if (key === 'PF7') return queueList(environment, queue, Math.max(0, page - 1));
  if (key === 'PF8') {
    const isLast = (page + 1) * PAGE_SIZE >= itemsIn(environment, queue).length;
    return queueList(environment, queue, isLast ? page : page + 1);
  }
  const { wanted = '', LOAN_NBR = '' } = values;
  if (!QUEUES.has(wanted)) return queueList(environment, queue, page, 'S01');
  if (LOAN_NBR === '') return queueList(environment, wanted, 0);
  if (!environment.db.find(UCBAPP, { LOAN_NBR })) return queueList(environment, queue, page, 'S02');
  return worksheet(environment, LOAN_NBR, (now) => queueList(now, wanted, 0));
}

/** The pick list of one queue. Any loan can be opened from it. */
export function queueList(environment: Environment, queue: string, page: number, code?: string): Dialog {
  const items = itemsIn(environment, queue);
  const start = page * PAGE_SIZE;
  const map = loanScreen(environment, queue, KEYS, code)
    .flow(2, [entry('Show', 'wanted', 6, queue), entry('Loan Nbr', 'LOAN_NBR', 8)])
    .flow(3, [
      { label: 'Items in Queue', text: String(items.length) },
      { label: 'Next Item', text: items[0]?.LOAN_NBR ?? 'NONE' },
    ])
    .put(HEADING_ROW, 1, HEADING);
  for (const [index, item] of items.slice(start, start + PAGE_SIZE).entries()) {
    const cells = [
      `${String(start + index + 1).padStart(3)} ${item.LOAN_NBR}`,
      item.PRIORITY.padEnd(2),
      longDate(item.RECEIVED_DATE),
      longDate(item.CHECK_DATE),
      item.ROUTED_FROM.padEnd(6),
      QUEUES.get(queue)?.role ? failedEdits(environment, item).join(' ') : '',
    ];
    map.put(HEADING_ROW + 1 + index, 1, cells.join('  '));
  }
  return { map, respond: (input, now) => respond(queue, page, input, now) };
}
