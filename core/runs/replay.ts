import { UserError } from '../errors.ts';
import type { StepOutline } from '../plans/outline.ts';
import type { Entry, PlanKept } from './events.ts';
import { narrate } from './narrate.ts';
import type { Approval, LogLine, RunState, StepState } from './run-state.ts';
import { runStatus, stepStatus } from './status.ts';

type Progress = Omit<StepState, keyof StepOutline | 'status'>;

const UNTOUCHED: Progress = { outputs: [], logs: [] };

function progressAfter(progress: Progress, entry: Entry): Progress {
  switch (entry.type) {
    case 'step-started':
    case 'person-needed':
      return { ...UNTOUCHED, startedAt: entry.at };
    case 'job-submitted':
      return { ...progress, jobId: entry.jobId };
    case 'output-judged':
      return { ...progress, outputs: [...progress.outputs, entry.output] };
    case 'step-ended':
      return { ...progress, endedAt: entry.at, returnCode: entry.returnCode, problem: entry.problem, logs: entry.logs };
    case 'step-signed': {
      const { result, by, at, note } = entry;
      return { ...progress, endedAt: at, signature: { result, by, at, note } };
    }
    default:
      return progress;
  }
}

export function keptPlanOf(entries: readonly Entry[]): PlanKept {
  const kept = entries.findLast((entry) => entry.type === 'plan-kept');
  if (kept) return kept;
  throw new UserError('The journal is cut short: it holds no plan. Run the plan again.');
}

/** Works out a run's state from its journal alone. */
export function replay(entries: readonly Entry[]): RunState {
  const [start] = entries;
  if (start?.type !== 'run-started') throw new UserError('The journal has lost its first line. Run the plan again.');
  const progress = new Map<string, Progress>();
  const approvals: Approval[] = [];
  const log: LogLine[] = [];
  for (const entry of entries) {
    const step = 'step' in entry ? entry.step : undefined;
    if (step !== undefined) progress.set(step, progressAfter(progress.get(step) ?? UNTOUCHED, entry));
    if (entry.type === 'output-approved')
      approvals.push({ step: entry.step, output: entry.output, by: entry.by, at: entry.at, reason: entry.reason });
    const text = narrate(entry);
    if (text !== undefined) log.push({ at: entry.at, step, text });
  }

  const { title, release, steps: outlines } = keptPlanOf(entries);
  const steps = outlines.map((outline) => {
    const step = { ...outline, ...(progress.get(outline.id) ?? UNTOUCHED) };
    return { ...step, status: stepStatus(step) };
  });
  const status = runStatus(steps);
  const open = entries.at(-1)?.type !== 'journal-closed';
  const lastEnd = steps
    .flatMap((step) => step.endedAt ?? [])
    .sort()
    .at(-1);
  const endedAt = open || status === 'waiting' ? undefined : lastEnd;
  const { id, plan, target, clock, tester, at: startedAt } = start;
  return { id, plan, title, release, target, clock, tester, startedAt, endedAt, status, open, steps, approvals, log };
}
