import type { Database } from '../host/database.ts';
import { MESSAGES } from './tables.ts';

/** A message's code, and the texts for its `&` marks. */
export type Notice = readonly [code: string, ...inserts: string[]];

/** A failed edit. Every edit comes before the first change to a table, so there is nothing to undo. */
export class Refusal extends Error {
  readonly notice: Notice;

  constructor(notice: Notice) {
    super(notice.join(' '));
    this.notice = notice;
  }
}

export function refuse(...notice: Notice): never {
  throw new Refusal(notice);
}

export function messageText(db: Database, [code, ...inserts]: Notice): string {
  const message = db.find(MESSAGES, { CODE: code }) ?? { TEXT: `MESSAGE ${code} IS NOT IN IBSMSG. RUN IBSLOAD` };
  return message.TEXT.replaceAll('&', () => inserts.shift() ?? '');
}
