import { join } from 'node:path';
import { describeError } from '../errors.ts';
import { PLANS_FOLDER, type Workspace } from '../workspace.ts';
import { outlinePlan } from './describe.ts';
import { loadPlan, planIds } from './load.ts';
import type { PlanOutline } from './outline.ts';
import type { Plan } from './plan.ts';

/** Has an outline or a problem: one broken plan does not hide the others. */
export interface PlanEntry {
  readonly id: string;
  readonly outline?: PlanOutline;
  readonly problem?: string;
}

export function plansRoot(workspace: Workspace): string {
  return join(workspace.folder, PLANS_FOLDER);
}

export function tryPlans(workspace: Workspace): { id: string; plan?: Plan; problem?: string }[] {
  return planIds(plansRoot(workspace)).map((id) => {
    try {
      return { id, plan: loadPlan(plansRoot(workspace), id) };
    } catch (error) {
      return { id, problem: describeError(error) };
    }
  });
}

export function listPlans(workspace: Workspace): PlanEntry[] {
  return tryPlans(workspace).map(({ id, plan, problem }) => ({ id, outline: plan && outlinePlan(plan), problem }));
}
