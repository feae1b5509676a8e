import type { Environment } from '../host/application.ts';
import { UCBAPP, UCBCKW, UCBHIS, type WorkItem } from './tables.ts';

interface Queue {
  readonly title: string;
  /** Who works it. Nobody works a closed item. */
  readonly role?: string;
  /** Where a person may send its items. */
  readonly routes: readonly string[];
}

export const QUEUES: ReadonlyMap<string, Queue> = new Map([
  ['EDIT', { title: 'Edit Queue', role: 'EDITOR', routes: ['AUDIT', 'CALLUP', 'CANCEL'] }],
  ['AUDIT', { title: 'Audit Queue', role: 'AUDITOR', routes: ['COMMIT', 'EDIT', 'CANCEL'] }],
  ['COMMIT', { title: 'Commit Queue', role: 'EDITOR', routes: ['EDIT'] }],
  ['CALLUP', { title: 'Call-Up Queue', role: 'EDITOR', routes: ['EDIT'] }],
  ['FUNDED', { title: 'Funded Loans', routes: [] }],
  ['CANCEL', { title: 'Cancelled Requests', routes: [] }],
]);

/** Priority items, then those of the next checkwrite, then in the order received, which is that of their numbers. */
export function itemsIn({ db, today }: Environment, QUEUE: string): WorkItem[] {
  const next = db.rows(UCBCKW).find(({ CHECK_DATE }) => CHECK_DATE >= today)?.CHECK_DATE;
  const rank = ({ PRIORITY, CHECK_DATE }: WorkItem): number =>
    (PRIORITY === 'Y' ? 0 : 2) + (CHECK_DATE === next ? 0 : 1);
  return db.rows(UCBAPP, { QUEUE }).sort((one, other) => rank(one) - rank(other));
}

/** Stores the item, and adds to its history. */
export function save({ db, today, user }: Environment, item: WorkItem, ...events: readonly string[]): void {
  const { LOAN_NBR } = item;
  db.put(UCBAPP, item);
  for (const EVENT of events) {
    const SEQ_NBR = BigInt(db.rows(UCBHIS, { LOAN_NBR }).length + 1);
    db.put(UCBHIS, { LOAN_NBR, SEQ_NBR, EVENT_DATE: today, USER_ID: user, EVENT });
  }
}

/** An item that goes back to Edit may change there, so its note is void. */
export function route(environment: Environment, item: WorkItem, QUEUE: string, ...events: readonly string[]): void {
  const routed = { ...item, QUEUE, ROUTED_FROM: item.QUEUE };
  const stored = QUEUE === 'EDIT' ? { ...routed, NOTE: 'NONE', CALLUP_DATE: '' } : routed;
  save(environment, stored, ...events, `${item.QUEUE} TO ${QUEUE}`);
}
