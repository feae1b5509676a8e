/** All that the window may ask of the product. Types only: this is the one core file that the renderer imports. */
import type { ViewOutline, ViewRow } from '../compare/types.ts';
import type { PlanOutline } from '../plans/outline.ts';
import type { RunState } from '../runs/run-state.ts';

export type * from '../compare/types.ts';
export type { ScreenField, ScreenLayout } from '../drivers/driver.ts';
export type * from '../plans/outline.ts';
export type * from '../runs/run-state.ts';

export type NoInput = Record<string, never>;

/** The body of every answer that is not 200. */
export interface Refusal {
  readonly error: string;
}

/** An answer that is sent as a file to save, not as JSON. */
export interface Download {
  readonly fileName: string;
  readonly content: Blob;
}

export interface WorkspaceInfo {
  readonly name: string;
  readonly folder: string;
}

/** A plan has an outline, or the problem that keeps it from loading. */
export interface ListedPlan {
  readonly id: string;
  readonly outline?: PlanOutline;
  readonly problem?: string;
}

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

export interface RunAddress {
  readonly run: string;
}

export interface OutputAddress extends RunAddress {
  readonly step: string;
  readonly output: string;
}

/** Where a comparison comes from. */
export type ComparisonAddress = { readonly kind: 'output' } & OutputAddress;

export interface KeptText {
  readonly text: string;
  /** Whether the file goes on past `text`. */
  readonly truncated: boolean;
}

export interface ExportChoice {
  readonly name: string;
  readonly label: string;
  readonly extension: string;
}

/** Each call is `POST /api/<name>` with its input as JSON. The part before the slash names its file in routes/. */
export interface Calls {
  'workspace/describe': (input: NoInput) => WorkspaceInfo;

  'plans/list': (input: NoInput) => readonly ListedPlan[];

  'runs/list': (input: NoInput) => readonly ListedRun[];
  'runs/read': (input: RunAddress) => LiveRun;
  'runs/start': (input: { plan: string; clock?: string }) => RunAddress;

  'files/text': (input: RunAddress & { sha256: string }) => KeptText;

  'comparisons/outline': (input: { of: ComparisonAddress }) => ViewOutline;
  'comparisons/rows': (input: { of: ComparisonAddress; start: number; count: number }) => readonly ViewRow[];

  'approvals/approve': (input: RunAddress & { step?: string; output?: string; reason: string }) => {
    readonly approved: readonly string[];
    readonly refused: readonly string[];
  };

  'exports/formats': (input: NoInput) => readonly ExportChoice[];
  'exports/download': (input: RunAddress & { format: string }) => Download;
}

export type CallName = keyof Calls;
export type Input<Name extends CallName> = Parameters<Calls[Name]>[0];
export type Output<Name extends CallName> = ReturnType<Calls[Name]>;
export type DownloadName = { [Name in CallName]: Output<Name> extends Download ? Name : never }[CallName];
