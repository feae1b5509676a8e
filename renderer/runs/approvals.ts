import type { Approval, LiveRun, OutputResult } from '../../core/api/contract.ts';
import { canBecomeGolden } from '../parts/outcomes.ts';

export function approvalOf(run: LiveRun, step: string, output: OutputResult): Approval | undefined {
  return run.approvals.findLast((approval) => approval.step === step && approval.output === output.name);
}

export function awaitsApproval(run: LiveRun, step: string, output: OutputResult): boolean {
  return !run.busy && canBecomeGolden(output) && approvalOf(run, step, output) === undefined;
}
