import { Check, CircleSlash, type LucideIcon, X } from 'lucide-react';
import type { Signature, StepStatus } from '../../core/api/contract.ts';

type Result = Signature['result'];

export const RESULTS: readonly Result[] = ['pass', 'fail', 'skip'];

export const RESULT_LOOKS: Readonly<Record<Result, { verb: string; icon: LucideIcon; status: StepStatus }>> = {
  pass: { verb: 'Pass', icon: Check, status: 'passed' },
  fail: { verb: 'Fail', icon: X, status: 'failed' },
  skip: { verb: 'Skip', icon: CircleSlash, status: 'skipped' },
};

/** What a person is about to record: of some checklist rows, counted from 1, or else of the step. */
export interface Intent {
  readonly result: Result;
  readonly rows?: readonly number[];
}
