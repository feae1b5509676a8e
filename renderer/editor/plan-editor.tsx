import type { ReactNode } from 'react';

export function PlanEditor(_: { plan: string }): ReactNode {
  return null;
}
