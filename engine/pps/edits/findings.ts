import type { Database } from '../../host/database.ts';
import { PPPMSG } from '../tables/ctl.ts';

const SEVERITIES: Readonly<Record<string, { batch: string; online: string; rejects: boolean }>> = {
  1: { batch: '1-INFORMATION', online: 'Info', rejects: false },
  3: { batch: '3-WARNING', online: 'Warning', rejects: false },
  6: { batch: '6-EMPL REJECT', online: 'Empl Rej', rejects: true },
};
const TRANSACTION_REJECT = { batch: '5-TRAN REJECT', online: 'Tran Rej', rejects: true };

export interface Message {
  /** `36071`, which reports print as `36-071`. */
  readonly number: string;
  readonly text: string;
  readonly severity: typeof TRANSACTION_REJECT;
}

export function lookUpMessage(db: Database, number: string): Message {
  const row = db.find(PPPMSG, { MSG_NUMBER: number });
  const severity = SEVERITIES[row?.MSG_SEVERITY ?? ''] ?? TRANSACTION_REJECT;
  return { number, text: row?.MSG_TEXT ?? 'MESSAGE IS NOT ON THE SYSTEM MESSAGES TABLE', severity };
}

export function printedMessage({ number, text }: Message): string {
  return `${number.slice(0, 2)}-${number.slice(2)} ${text}`;
}

/** What the edits found in one transaction. The messages table says whether each warns or rejects. */
export class Findings {
  readonly messages: Message[] = [];
  private incomplete = false;
  private readonly db: Database;

  constructor(db: Database) {
    this.db = db;
  }

  get rejected(): boolean {
    return this.incomplete || this.messages.some(({ severity }) => severity.rejects);
  }

  add(number: string): void {
    if (!this.messages.some((message) => message.number === number)) this.messages.push(lookUpMessage(this.db, number));
  }

  /** Rejects whatever the table says, since the transaction cannot be carried out. */
  refuse(number: string): undefined {
    this.add(number);
    this.incomplete = true;
    return undefined;
  }
}
