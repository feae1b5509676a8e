import type { ReactNode } from 'react';
import { useRuns } from '../runs/run-list.tsx';

/** Offers the plans that have runs, whether or not they are still in the workspace. */
export function PlanChoice({ value = '', onChange }: { value?: string; onChange: (plan: string) => void }): ReactNode {
  const plans = new Set([value, ...(useRuns().data ?? []).map(({ plan }) => plan)]);
  return (
    <label className="field">
      Plan
      <select className="text-input" value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">All plans</option>
        {[...plans]
          .filter(Boolean)
          .sort()
          .map((plan) => (
            <option key={plan}>{plan}</option>
          ))}
      </select>
    </label>
  );
}
