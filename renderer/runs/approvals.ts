import type { Approval, LiveRun, OutputResult } from '../../core/api/contract.ts';
import { matchesGolden } from '../../core/runs/status.ts';
import { canBecomeGolden } from '../parts/outcomes.ts';

export function approvalOf(run: LiveRun, step: string, output: OutputResult): Approval | undefined {
  return run.approvals.findLast(
    (approval) =>
      approval.step === step && approval.output === output.name && approval.newSha256 === output.file?.sha256,
  );
}

/** An output that matches its golden awaits approval too, if nobody vouches for that golden. */
export function awaitsApproval(run: LiveRun, step: string, output: OutputResult): boolean {
  if (run.against !== undefined) return false;
  const isUnvouched = matchesGolden(output) && output.goldenOrigin?.state !== 'approved';
  return !run.busy && (canBecomeGolden(output) || isUnvouched) && approvalOf(run, step, output) === undefined;
}

/** As `STEP/OUTPUT`. */
export function unapprovedOutputs(
  run: LiveRun,
  isWanted = (_step: string, _output: string): boolean => true,
): string[] {
  return run.steps.flatMap(({ id, outputs }) =>
    outputs
      .filter((output) => awaitsApproval(run, id, output) && isWanted(id, output.name))
      .map(({ name }) => `${id}/${name}`),
  );
}
