import type { LiveRun, StepState } from '../../core/api/contract.ts';

export interface StepProps {
  readonly run: LiveRun;
  readonly step: StepState;
}
