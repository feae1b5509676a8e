/** The rules of a pass. A status is always worked out from what happened, and whatever is unknown does not pass. */
import type { OutputResult, RunStatus, StepState, StepStatus } from './run-state.ts';

const SIGNED: Readonly<Record<string, StepStatus>> = { pass: 'passed', fail: 'failed', skip: 'skipped' };

export function matchesGolden({ verdict }: OutputResult): boolean {
  return verdict === 'identical' || verdict === 'equivalent';
}

export function outputPassed(output: OutputResult): boolean {
  return matchesGolden(output) && output.checks.every((check) => check.passed);
}

export function stepStatus(step: Omit<StepState, 'status'>): StepStatus {
  if (step.excluded !== undefined) return 'skipped';
  if (step.problem !== undefined) return 'failed';
  if (step.ticks.some((tick) => tick?.result === 'fail')) return 'failed';
  if (step.signature?.result === 'pass' && step.ticks.some((tick) => tick?.result !== 'pass')) return 'waiting';
  if (step.signature) return SIGNED[step.signature.result] ?? 'failed';
  if (step.startedAt === undefined) return step.awaitsFiles ? 'waiting' : 'not-run';
  if (step.endedAt === undefined) return 'waiting';
  const allPassed = step.plannedOutputs.every(({ name }) =>
    step.outputs.some((output) => output.name === name && outputPassed(output)),
  );
  return allPassed ? 'passed' : 'failed';
}

/** Started and never ended. In a run that is at work, this is the step in hand. */
export function wasCut(step: StepState): boolean {
  return step.kind !== 'manual' && step.startedAt !== undefined && step.endedAt === undefined;
}

/** Nothing is left to run or sign: each step has its result, or one ended badly. */
export function isFinished({ steps }: { readonly steps: readonly StepState[] }): boolean {
  const broken = steps.findIndex((step) => step.problem !== undefined);
  return steps
    .slice(0, broken < 0 ? undefined : broken)
    .every(({ status, excluded }) => status === 'passed' || status === 'failed' || excluded !== undefined);
}

export function runStatus(steps: readonly StepState[]): RunStatus {
  if (steps.some((step) => step.status === 'failed')) return 'failed';
  const applying = steps.filter(({ excluded }) => excluded === undefined);
  return applying.length > 0 && applying.every((step) => step.status === 'passed') ? 'passed' : 'waiting';
}
