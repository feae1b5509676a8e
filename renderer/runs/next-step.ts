import type { LiveRun, StepState } from '../../core/api/contract.ts';

interface NextStep {
  readonly step: StepState;
  /** Why the run cannot simply go on, as words that follow the step's id. */
  readonly obstacle?: string;
}

/** Where the run would go on from, if anywhere. */
export function nextStep(run: LiveRun, deferManual: boolean): NextStep | undefined {
  const awaitsPerson = (step: StepState): boolean => step.kind === 'manual' && step.startedAt !== undefined;
  const step = run.steps.find(
    (each) => each.problem !== undefined || (each.endedAt === undefined && !(deferManual && awaitsPerson(each))),
  );
  if (step === undefined) return undefined;
  if (step.problem !== undefined) return { step, obstacle: 'ended badly; run it again' };
  if (awaitsPerson(step)) return { step, obstacle: 'waits to be signed' };
  if (step.awaitsFiles) return { step, obstacle: 'waits for its files' };
  const isCutCommand = step.kind === 'command' && step.startedAt !== undefined;
  return { step, obstacle: isCutCommand ? 'was cut off; run it again' : undefined };
}
