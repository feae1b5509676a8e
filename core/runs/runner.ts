import { join } from 'node:path';
import type { Driver } from '../drivers/driver.ts';
import { findTarget } from '../drivers/targets.ts';
import { UserError } from '../errors.ts';
import type { Workspace } from '../workspace.ts';
import { loadKeptPlan } from './kept-plan.ts';
import { Recorder, type RunListener } from './recorder.ts';
import type { RunState } from './run-state.ts';
import { runStep, type Sitting } from './run-step.ts';
import { type Run, stepNamed } from './store.ts';

export interface AdvanceOptions {
  /** Stops the run, in mid-step if need be. */
  readonly signal?: AbortSignal;
  readonly deferManual?: boolean;
  readonly onEvent?: RunListener;
}

async function runRemainingSteps(sitting: Sitting, options: AdvanceOptions): Promise<void> {
  const { recorder, plan } = sitting;
  const before = recorder.state();
  for (const step of plan.steps) {
    const { startedAt, endedAt, problem } = stepNamed(before, step.id);
    if (problem !== undefined || options.signal?.aborted) return;
    if (endedAt !== undefined) continue;
    if (step.work.kind === 'manual') {
      if (startedAt === undefined) recorder.record({ type: 'person-needed', step: step.id });
      if (!options.deferManual) return;
    } else if (startedAt !== undefined) {
      throw new UserError(`Step ${step.id} was cut midway, and may have done part of its work. Start a new run.`);
    } else if (!(await runStep(step, sitting))) return;
  }
}

/** Carries a run on from where its journal ends, until it is done, ends badly, is stopped or needs a person. */
export async function advanceRun(workspace: Workspace, run: Run, options: AdvanceOptions = {}): Promise<RunState> {
  const recorder = new Recorder(run, options.onEvent);
  let opening: Promise<Driver> | undefined;
  try {
    const plan = loadKeptPlan(recorder);
    const { target, clock } = recorder.state();
    const driver = (): Promise<Driver> => {
      opening ??= findTarget(target).open({ plan: plan.id, clock, stateFolder: join(run.folder, 'state', 'host') });
      return opening;
    };
    await runRemainingSteps({ workspace, recorder, plan, clock, driver, stop: options.signal }, options);
  } finally {
    // A target that would not open has already failed its step.
    await opening?.then(
      (driver) => driver.close(),
      () => undefined,
    );
    recorder.close();
  }
  return recorder.state();
}
