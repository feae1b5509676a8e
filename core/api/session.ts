import { describeError } from '../errors.ts';
import { isBusy } from '../runs/lock.ts';
import type { Run } from '../runs/store.ts';
import type { Workspace } from '../workspace.ts';
import { TaskWorker } from './background/task-worker.ts';
import type { TaskInput, TaskName, TaskResult } from './background/tasks.ts';

/** What one window has open: its workspace, and the work that it has going on other threads. */
export class Session {
  readonly workspace: Workspace;
  /** Lives as long as the session, because it holds comparisons open between pages of rows. */
  readonly viewWorker = new TaskWorker();
  readonly #workers = new Set([this.viewWorker]);
  readonly #advancing = new Set<string>();
  readonly #faults = new Map<string, string>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Does one task on a thread of its own. */
  async inBackground<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskResult<Name>> {
    const worker = new TaskWorker();
    this.#workers.add(worker);
    try {
      return await worker.perform(name, input);
    } finally {
      this.#workers.delete(worker);
      await worker.close();
    }
  }

  /** Returns at once; the window follows the run through its journal. */
  advance(run: Run): void {
    this.#advancing.add(run.id);
    this.#faults.delete(run.id);
    this.inBackground('advance', { workspace: this.workspace, run })
      .catch((error: unknown) => this.#faults.set(run.id, describeError(error)))
      .finally(() => this.#advancing.delete(run.id));
  }

  /** Also true while the thread starts, before it holds the run's lock. */
  isBusy(run: Run): boolean {
    return this.#advancing.has(run.id) || isBusy(run);
  }

  faultOf(run: Run): string | undefined {
    return this.#faults.get(run.id);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.close()));
  }
}
