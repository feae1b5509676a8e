import { appendFileSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../errors.ts';
import { sha256 } from '../files.ts';
import { type Entry, JOURNAL_FORMAT, type RunEvent } from './events.ts';

export const JOURNAL_FILE = 'journal.jsonl';

export interface JournalContent {
  readonly entries: Entry[];
  /** The hash of the last line, which vouches for all before it. */
  readonly head: string;
}

function parseEntry(line: string): Entry | undefined {
  try {
    return JSON.parse(line) ?? undefined;
  } catch {
    return undefined;
  }
}

/** A last line with no line end was being written, or was cut off, and does not count. */
export function parseJournal(text: string, name: string): JournalContent {
  const entries: Entry[] = [];
  let head = '';
  for (const [index, line] of text.split('\n').slice(0, -1).entries()) {
    const entry = parseEntry(line);
    if (entry?.type === 'run-started' && entry.format !== JOURNAL_FORMAT)
      throw new UserError(`${name} has format ${entry.format}, which this Greenbar cannot read. Upgrade Greenbar.`);
    if (entry?.previous !== head) {
      const place =
        entry && index > 0 ? `line ${index} or ${index + 1} was changed or removed` : `line ${index + 1} is damaged`;
      throw new UserError(`${name}: ${place}. Restore the file from a backup, or run the plan again.`);
    }
    entries.push(entry);
    head = sha256(line);
  }
  return { entries, head };
}

export function readJournal(folder: string): JournalContent {
  const path = join(folder, JOURNAL_FILE);
  return parseJournal(readFileSync(path, 'utf8'), path);
}

/** Appends to a journal. The caller holds the run's lock. */
export class JournalWriter {
  readonly entries: Entry[];
  private head: string;
  private size: number;
  private readonly path: string;

  constructor(folder: string) {
    this.path = join(folder, JOURNAL_FILE);
    const bytes = readFileSync(this.path, { flag: 'a+' });
    ({ entries: this.entries, head: this.head } = parseJournal(bytes.toString(), this.path));
    this.size = bytes.lastIndexOf('\n') + 1;
  }

  append(event: RunEvent): Entry {
    const entry = { ...event, at: new Date().toISOString(), previous: this.head };
    const line = JSON.stringify(entry);
    // Drops any half line that a kill or a full disk left.
    truncateSync(this.path, this.size);
    // A step's start must outlive a power cut, or its job could be run twice.
    appendFileSync(this.path, `${line}\n`, { flush: event.type === 'step-started' || event.type === 'journal-closed' });
    this.size += Buffer.byteLength(line) + 1;
    this.head = sha256(line);
    this.entries.push(entry);
    return entry;
  }
}
