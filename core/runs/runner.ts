import { join } from 'node:path';
import type { Driver } from '../drivers/driver.ts';
import { findTarget, type Target } from '../drivers/targets.ts';
import { UserError } from '../errors.ts';
import type { Workspace } from '../workspace.ts';
import { stateFolder } from './checkpoints.ts';
import { isSafeToRepeat, restoreUndone, undoFrom } from './going-back.ts';
import { loadKeptPlan } from './kept-plan.ts';
import { personName } from './person.ts';
import { adoptPlan, editedFiles } from './plan-edits.ts';
import { Recorder, type RunListener } from './recorder.ts';
import type { RunState } from './run-state.ts';
import { runStep, type Sitting } from './run-step.ts';
import { Secrets } from './secrets.ts';
import { wasCut } from './status.ts';
import { type Run, stepNamed } from './store.ts';

/** Plain data, so that it can cross to a worker thread. */
export interface AdvanceRequest {
  readonly deferManual?: boolean;
  /** Go no further than this step. */
  readonly to?: string;
  /** First go back to the state before this step. */
  readonly again?: string;
  /** First take in any edits to the plan; otherwise the run goes on with its own copy. */
  readonly adoptPlan?: boolean;
  readonly by?: string;
  /** Set by the window until its user trusts the workspace: none of its commands may run. */
  readonly untrusted?: boolean;
}

export interface AdvanceOptions extends AdvanceRequest {
  /** Stops the run, in mid-step if need be. */
  readonly signal?: AbortSignal;
  readonly onEvent?: RunListener;
}

function noticeEdits(workspace: Workspace, recorder: Recorder): void {
  const { steps } = recorder.state();
  if (steps.every((step) => step.endedAt) || steps.every((step) => !step.startedAt)) return;
  const edited = editedFiles(workspace, recorder.entries);
  if (edited.length > 0) recorder.record({ type: 'edits-noticed', edited });
}

function goBack(recorder: Recorder, target: Target, { again, by }: AdvanceRequest): void {
  const state = recorder.state();
  const step =
    again === undefined
      ? state.steps.find((each) => wasCut(each) && isSafeToRepeat(each, target))
      : stepNamed(state, again);
  if (step?.startedAt === undefined) return;
  const undone = undoFrom(state, state.steps.indexOf(step), target);
  if (again === undefined) recorder.record({ type: 'cut-undone', step: step.id, undone });
  else recorder.record({ type: 'went-back', step: step.id, by: personName(by), undone });
}

async function runRemainingSteps(sitting: Sitting, options: AdvanceOptions): Promise<void> {
  const { recorder, plan } = sitting;
  const before = recorder.state();
  const last = options.to === undefined ? plan.steps.length : before.steps.indexOf(stepNamed(before, options.to));
  for (const step of plan.steps.slice(0, last + 1)) {
    const done = stepNamed(before, step.id);
    if (done.problem !== undefined || wasCut(done) || options.signal?.aborted) return;
    if (done.endedAt !== undefined) continue;
    if (step.work.kind === 'command' && options.untrusted)
      throw new UserError(`Step ${step.id} runs a program on this computer. Trust the workspace, then carry on.`);
    if (step.work.kind === 'manual') {
      if (done.startedAt === undefined) recorder.record({ type: 'person-needed', step: step.id });
      if (!options.deferManual) return;
    } else if (!(await runStep(step, sitting))) return;
  }
}

/** Carries a run on from where its journal ends, until it is done, ends badly, is stopped or needs a person. */
export async function advanceRun(workspace: Workspace, run: Run, options: AdvanceOptions = {}): Promise<RunState> {
  const recorder = new Recorder(run, options.onEvent);
  let opening: Promise<Driver> | undefined;
  try {
    const { clock, target: targetName } = recorder.state();
    const target = findTarget(targetName);
    if (options.adoptPlan) recorder.refuseIfSignedOff();
    if (options.adoptPlan) await adoptPlan(workspace, recorder, { target, by: personName(options.by) });
    else noticeEdits(workspace, recorder);
    const plan = loadKeptPlan(recorder);
    if (options.to !== undefined) stepNamed(recorder.state(), options.to);
    goBack(recorder, target, options);
    restoreUndone(recorder);
    const driver = (): Promise<Driver> => {
      opening ??= target.open({ plan: plan.id, clock, stateFolder: join(stateFolder(run), 'host') });
      return opening;
    };
    const secrets = new Secrets(plan.steps.flatMap((step) => step.secrets));
    await runRemainingSteps({ workspace, recorder, plan, clock, driver, secrets, stop: options.signal }, options);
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

/** Judges a run's kept outputs again under the plan's edited rules and checks, running nothing. */
export async function applyEditedRules(workspace: Workspace, run: Run, by?: string): Promise<RunState> {
  const recorder = new Recorder(run);
  try {
    recorder.refuseIfSignedOff();
    const target = findTarget(recorder.state().target);
    await adoptPlan(workspace, recorder, { target, by: personName(by), rulesOnly: true });
  } finally {
    recorder.close();
  }
  return recorder.state();
}
