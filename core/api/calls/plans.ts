import type { PlanOutline } from '../../plans/outline.ts';
import type { NoInput } from './common.ts';

/** A plan has an outline, or the problem that keeps it from loading. */
export interface ListedPlan {
  readonly id: string;
  readonly outline?: PlanOutline;
  readonly problem?: string;
}

export interface PlanCalls {
  'plans/list': (input: NoInput) => readonly ListedPlan[];
}
