import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Driver } from '../drivers/driver.ts';
import { describeError, errorCode, UserError } from '../errors.ts';
import { copyAtomically, filesBelow, isFile } from '../files.ts';
import type { Output, Plan, Step } from '../plans/plan.ts';
import { milliseconds } from '../plans/schema-parts.ts';
import type { Workspace } from '../workspace.ts';
import { saveCheckpoint, stateFolder } from './checkpoints.ts';
import { goldenOrigin } from './golden-history.ts';
import { goldenPath } from './goldens.ts';
import { type Captured, checkOutput, compareOutput, type FindOutput } from './judge.ts';
import { optionsUnder } from './kept-plan.ts';
import type { Recorder } from './recorder.ts';
import { keptPlanOf } from './replay.ts';
import type { Secrets } from './secrets.ts';
import type { Execution, StepContext } from './steps/execution.ts';
import { execute } from './steps/index.ts';
import { keep } from './store.ts';

/** What all the steps of one spell of running share. */
export interface Sitting {
  readonly workspace: Workspace;
  readonly recorder: Recorder;
  readonly plan: Plan;
  readonly clock: string;
  readonly secrets: Secrets;
  readonly stop: AbortSignal | undefined;
  driver(): Promise<Driver>;
}

/** Each attempt at a step has a folder of its own, so that none is overwritten. */
function attemptFolder({ run, entries }: Recorder, step: string): string {
  const attempt = entries.filter((entry) => entry.type === 'step-started' && entry.step === step).length;
  return join(run.folder, 'steps', attempt > 1 ? `${step}.${attempt}` : step);
}

async function executeInTime(step: Step, folder: string, sitting: Sitting): Promise<Execution> {
  const limit = new AbortController();
  const stop = (): void => limit.abort(new UserError('The run was stopped.'));
  const timedOut = new UserError(`The step timed out after ${step.timeout}. If it needs longer, raise its timeout.`);
  const timer = setTimeout(() => limit.abort(timedOut), milliseconds(step.timeout));
  sitting.stop?.addEventListener('abort', stop);
  const context: StepContext = {
    planRoot: sitting.plan.root,
    clock: sitting.clock,
    workFolder: join(stateFolder(sitting.recorder.run), 'work'),
    signal: limit.signal,
    secrets: sitting.secrets,
    driver: sitting.driver,
    outputPath: (output) => join(folder, output.fileName),
    logPath: (name) => join(folder, 'logs', `${name.replace(/[^\w@#$-]/g, '_')}.txt`),
    jobSubmitted: (jobId) => sitting.recorder.record({ type: 'job-submitted', step: step.id, jobId }),
  };
  try {
    for (const each of [context.workFolder, join(folder, 'logs')]) mkdirSync(each, { recursive: true });
    return await execute(step, context);
  } catch (error) {
    // A full disk says nothing of the system under test: the run is cut here, and can be resumed.
    if (errorCode(error) === 'ENOSPC' || errorCode(error) === 'EDQUOT') throw error;
    return { problem: describeError(limit.signal.aborted ? limit.signal.reason : error) };
  } finally {
    clearTimeout(timer);
    sitting.stop?.removeEventListener('abort', stop);
  }
}

function capture(step: Step, output: Output, execution: Execution, folder: string, sitting: Sitting): Captured {
  const { run, entries } = sitting.recorder;
  const { name, fileName } = output;
  const options = optionsUnder(keptPlanOf(entries).folder, output.options);
  if (!isFile(join(folder, fileName)))
    return { name, options, problem: execution.whyMissing?.get(name) ?? 'the step ended before it was made' };
  const golden = goldenPath(sitting.workspace, sitting.plan.id, step.id, fileName);
  const goldenCopy = join(folder, 'goldens', fileName);
  const hasGolden = isFile(golden);
  if (hasGolden) copyAtomically(golden, goldenCopy);
  const keptGolden = hasGolden ? keep(run, goldenCopy) : undefined;
  return {
    name,
    options,
    file: keep(run, join(folder, fileName)),
    golden: keptGolden,
    goldenOrigin: keptGolden && goldenOrigin(golden, keptGolden.sha256),
    screens: execution.screens?.get(name),
  };
}

/** Does a step's work, judges its outputs and records it all. False where the run must not go on. */
export async function runStep(step: Step, sitting: Sitting): Promise<boolean> {
  const { recorder } = sitting;
  const { run } = recorder;
  recorder.record({ type: 'step-started', step: step.id, checkpoint: saveCheckpoint(run) });
  const folder = attemptFolder(recorder, step.id);
  const execution = await executeInTime(step, folder, sitting);
  const { secrets } = sitting;
  const exposed = [folder, ...(step.secrets.length > 0 ? [join(stateFolder(run), 'work')] : [])];
  for (const each of exposed) for (const name of filesBelow(each)) secrets.hideInFile(join(each, name));
  const { returnCode } = execution;
  const problem = execution.problem && secrets.hide(execution.problem);
  if (problem !== undefined && sitting.stop?.aborted) {
    recorder.record({ type: 'step-stopped', step: step.id });
    return false;
  }

  const captures = step.outputs.map((planned) => ({
    planned,
    captured: capture(step, planned, execution, folder, sitting),
  }));
  const find: FindOutput = (stepId, name) => {
    const outputs =
      stepId === step.id
        ? captures.map(({ captured }) => captured)
        : recorder.state().steps.find(({ id }) => id === stepId)?.outputs;
    return outputs?.find((output) => output.name === name);
  };
  for (const { planned, captured } of captures) {
    const finding = await compareOutput(run, captured, join(folder, planned.name));
    const checks = await checkOutput(run, step.id, planned, find);
    recorder.record({ type: 'output-judged', step: step.id, output: { ...captured, ...finding, checks } });
  }

  const logs = filesBelow(join(folder, 'logs'))
    .map((name) => join(folder, 'logs', name))
    .filter((path) => statSync(path).size > 0)
    .map((path) => keep(run, path));
  recorder.record({ type: 'step-ended', step: step.id, returnCode, problem, logs });
  return problem === undefined;
}
