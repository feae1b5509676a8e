import type { TaskInput, TaskName } from './tasks.ts';

export interface TaskRequest<Name extends TaskName = TaskName> {
  readonly id: number;
  readonly name: Name;
  readonly input: TaskInput<Name>;
}

export type ToWorker = TaskRequest | 'abort';

export type FromWorker =
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: string; readonly forUser: boolean };
