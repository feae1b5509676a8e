/** Work too long for the thread that answers the window. Inputs and results cross threads, so they are plain data. */

import { archiveTasks } from './tasks/archive.ts';
import { evidenceTasks } from './tasks/evidence.ts';
import { historyTasks } from './tasks/history.ts';
import { importTasks } from './tasks/import.ts';
import { maskTasks } from './tasks/masks.ts';
import { reviewTasks } from './tasks/review.ts';
import { runTasks } from './tasks/runs.ts';
import { viewTasks } from './tasks/views.ts';

/** Each task imports what it needs, so that a thread that shows rows never loads the runner. */
const ALL = {
  ...historyTasks,
  ...importTasks,
  ...maskTasks,
  ...runTasks,
  ...evidenceTasks,
  ...archiveTasks,
  ...reviewTasks,
  ...viewTasks,
};

export type TaskName = keyof typeof ALL;
export type TaskInput<Name extends TaskName> = Parameters<(typeof ALL)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof ALL)[Name]>>;

export const TASKS = ALL as {
  readonly [Name in TaskName]: (input: TaskInput<Name>, signal: AbortSignal) => Promise<TaskResult<Name>>;
};
