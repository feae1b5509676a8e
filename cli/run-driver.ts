/** What `run` and `resume` share: carrying runs on, showing them, and the exit code. */
import type { RunState } from '../core/runs/run-state.ts';
import { type AdvanceOptions, advanceRun } from '../core/runs/runner.ts';
import { keptPath, type Run, readRun } from '../core/runs/store.ts';
import type { Workspace } from '../core/workspace.ts';
import { printJson, shownPath } from './context.ts';
import { EXIT } from './exit-codes.ts';
import { consoleListener, runHeading, runSummary } from './run-console.ts';

export interface Outcome {
  readonly run: Run;
  readonly state: RunState;
}

/** Ctrl+C stops the run in good order. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(name, () => stop.abort());
  return stop.signal;
}

export async function showRun(
  workspace: Workspace,
  run: Run,
  options: AdvanceOptions,
  json: boolean,
): Promise<Outcome> {
  const stream = json ? process.stderr : process.stdout;
  stream.write(runHeading(readRun(run)));
  const state = await advanceRun(workspace, run, { ...options, onEvent: consoleListener(stream) });
  stream.write(runSummary(workspace, run, state));
  return { run, state };
}

export function runJson({ run, state }: Outcome): object {
  const steps = state.steps.map(({ id, status, jobId, returnCode, problem, outputs }) => ({
    id,
    status,
    jobId,
    returnCode,
    problem,
    outputs: outputs.map((output) => ({
      name: output.name,
      file: output.file ? shownPath(keptPath(run, output.file)) : null,
      golden: output.golden ? shownPath(keptPath(run, output.golden)) : null,
      verdict: output.verdict,
      goldenState: output.goldenOrigin?.state,
      problem: output.problem,
      counts: output.summary?.counts,
      totals: output.summary?.totals,
      checks: output.checks,
    })),
  }));
  return { id: state.id, plan: state.plan, status: state.status, folder: shownPath(run.folder), steps };
}

/** `planned` is how many runs were asked for: any that a stop kept from starting are still waiting. */
export function finish(outcomes: readonly Outcome[], planned: number, json: boolean): void {
  if (json) printJson({ runs: outcomes.map(runJson) });
  const statuses = outcomes.map(({ state }) => state.status);
  const allPassed = statuses.filter((status) => status === 'passed').length === planned;
  process.exitCode = statuses.includes('failed') ? EXIT.failed : allPassed ? EXIT.passed : EXIT.waiting;
}
