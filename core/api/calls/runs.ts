import type { RunState } from '../../runs/run-state.ts';
import type { RunAddress } from './addresses.ts';
import type { NoInput } from './common.ts';

export interface Activity {
  /** Whether a process, this one or another, is at work on the run now. */
  readonly busy: boolean;
}

export type ListedRun = Activity &
  Pick<RunState, 'id' | 'plan' | 'status' | 'open' | 'startedAt' | 'clock' | 'target' | 'tester'>;

export interface LiveRun extends RunState, Activity {
  /** Why work that this window started broke off, where the journal cannot say. */
  readonly fault?: string;
}

export interface KeptText {
  readonly text: string;
  /** Whether the file goes on past `text`. */
  readonly truncated: boolean;
}

export interface RunCalls {
  'runs/list': (input: NoInput) => readonly ListedRun[];
  'runs/read': (input: RunAddress) => LiveRun;
  'runs/start': (input: { plan: string; clock?: string }) => RunAddress;
  'files/text': (input: RunAddress & { sha256: string }) => KeptText;
}
