import type { Entry, RunEvent } from './events.ts';
import { JournalWriter } from './journal.ts';
import { lockRun } from './lock.ts';
import { replay } from './replay.ts';
import type { RunState } from './run-state.ts';
import type { Run } from './store.ts';

export type RunListener = (entry: Entry, recorder: Recorder) => void;

/** Sole writing access to a run, from construction until `close`. */
export class Recorder {
  private readonly journal: JournalWriter;
  private readonly release: () => void;
  private hasWritten = false;

  constructor(
    readonly run: Run,
    private readonly listener?: RunListener,
  ) {
    this.release = lockRun(run);
    try {
      this.journal = new JournalWriter(run.folder);
    } catch (error) {
      this.release();
      throw error;
    }
  }

  get entries(): readonly Entry[] {
    return this.journal.entries;
  }

  state(): RunState {
    return replay(this.entries);
  }

  record(event: RunEvent): void {
    const entry = this.journal.append(event);
    this.hasWritten = true;
    this.listener?.(entry, this);
  }

  close(): void {
    try {
      if (this.hasWritten) this.record({ type: 'journal-closed', status: this.state().status });
    } finally {
      this.release();
    }
  }
}

/** For work that does not wait. */
export function recording<Result>(run: Run, work: (recorder: Recorder) => Result): Result {
  const recorder = new Recorder(run);
  try {
    return work(recorder);
  } finally {
    recorder.close();
  }
}
