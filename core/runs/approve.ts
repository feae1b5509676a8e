import { basename } from 'node:path';
import { UserError } from '../errors.ts';
import { didYouMean } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { goldenHash, goldenPath, replaceGoldens } from './goldens.ts';
import { personName } from './person.ts';
import { recording } from './recorder.ts';
import type { OutputResult, StepState } from './run-state.ts';
import { matchesGolden } from './status.ts';
import { intactPath, type Run, stepNamed } from './store.ts';

export interface ApprovalRequest {
  readonly step?: string;
  readonly output?: string;
  readonly reason: string;
  readonly by?: string;
}

export interface ApprovalOutcome {
  /** As `STEP/OUTPUT`. */
  readonly approved: string[];
  /** As `STEP/OUTPUT: why`. */
  readonly refused: string[];
}

function objection(step: StepState, output: OutputResult, currentHash: string | null): string | undefined {
  if (step.endedAt === undefined) return 'its step did not finish';
  if (step.problem !== undefined) return 'its step ended badly';
  if (output.verdict === 'unreadable') return `it could not be compared: ${output.problem}`;
  const failed = output.checks.find((check) => !check.passed);
  if (failed) return `it fails the check "${failed.title}". Mend the system or the check, and run again`;
  if (currentHash !== (output.golden?.sha256 ?? null))
    return 'its golden has changed since this run was compared with it. Run the plan again';
  return undefined;
}

/** Makes a run's differing outputs the goldens. The run itself keeps its verdicts. */
export function approve(workspace: Workspace, run: Run, request: ApprovalRequest): ApprovalOutcome {
  const reason = request.reason.trim();
  if (reason === '') throw new UserError('An approval needs a reason. Say why the new output is right.');
  const by = personName(request.by);
  return recording(run, (recorder) => {
    const state = recorder.state();
    const steps = request.step === undefined ? state.steps : [stepNamed(state, request.step)];
    const names = steps.flatMap((step) => step.outputs.map(({ name }) => name));
    if (request.output !== undefined && !names.includes(request.output))
      throw new UserError(`There is no output ${request.output} to approve.${didYouMean(request.output, names)}`);

    const outcome: ApprovalOutcome = { approved: [], refused: [] };
    for (const step of steps) {
      const copies: { name: string; from: string; golden: string }[] = [];
      for (const output of step.outputs) {
        const { name, file } = output;
        if (matchesGolden(output) || (request.output ?? name) !== name) continue;
        if (!file) {
          outcome.refused.push(`${step.id}/${name}: it is missing`);
          continue;
        }
        const golden = goldenPath(workspace, state.plan, step.id, basename(file.path));
        const currentHash = goldenHash(golden);
        if (currentHash === file.sha256) continue;
        const why = objection(step, output, currentHash);
        if (why) outcome.refused.push(`${step.id}/${name}: ${why}`);
        else copies.push({ name, from: intactPath(run, file), golden });
      }
      replaceGoldens(copies, { by, reason, run: run.id });
      for (const { name } of copies) {
        recorder.record({ type: 'output-approved', step: step.id, output: name, by, reason });
        outcome.approved.push(`${step.id}/${name}`);
      }
    }
    return outcome;
  });
}
