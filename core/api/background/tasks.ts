/** Work too long for the thread that answers the window. Inputs and results cross threads, so they are plain data. */
import type { ViewOutline, ViewRow } from '../../compare/types.ts';
import type { approve } from '../../runs/approve.ts';
import type { Run } from '../../runs/store.ts';
import type { Workspace } from '../../workspace.ts';
import type { ComparisonAddress } from '../contract.ts';

interface InRun {
  readonly workspace: Workspace;
  readonly run: Run;
}

interface InView {
  readonly workspace: Workspace;
  readonly of: ComparisonAddress;
}

interface Tasks {
  advance(input: InRun): undefined;
  approve(input: InRun & { request: Parameters<typeof approve>[2] }): Awaited<ReturnType<typeof approve>>;
  export(input: { run: Run; format: string }): Uint8Array | string;
  outline(input: InView): ViewOutline;
  rows(input: InView & { start: number; count: number }): ViewRow[];
}

export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskResult<Name extends TaskName> = ReturnType<Tasks[Name]>;

/** Each task imports what it needs, so that a thread that shows rows never loads the runner. */
export const TASKS: {
  readonly [Name in TaskName]: (input: TaskInput<Name>, signal: AbortSignal) => Promise<TaskResult<Name>>;
} = {
  async advance({ workspace, run }, signal): Promise<undefined> {
    await (await import('../../runs/runner.ts')).advanceRun(workspace, run, { signal });
  },
  approve: async ({ workspace, run, request }) =>
    (await import('../../runs/approve.ts')).approve(workspace, run, request),
  export: async ({ run, format }) => (await import('../../exports/index.ts')).exportRun(run, format),
  outline: async ({ workspace, of }) => (await (await import('./open-views.ts')).viewOf(workspace, of)).outline,
  rows: async ({ workspace, of, start, count }) =>
    (await (await import('./open-views.ts')).viewOf(workspace, of)).rows(start, count),
};
