import './parts.css';
import type { ReactNode } from 'react';
import type { CheckResult } from '../../core/api/contract.ts';
import { StatusIcon } from './status.tsx';

/** Failed checks come first. */
export function ChecksList({ checks }: { checks: readonly CheckResult[] }): ReactNode {
  const ordered = [...checks.entries()].sort(([, left], [, right]) => Number(left.passed) - Number(right.passed));
  return (
    <ul className="checks" aria-label="Checks">
      {ordered.map(([position, check]) => (
        <li key={position}>
          <StatusIcon status={check.passed ? 'passed' : 'failed'} />
          <div>
            <div>{check.title}</div>
            <div className="muted">{check.found}</div>
          </div>
          {check.covers.length > 0 && <span className="tag">{check.covers.join(', ')}</span>}
        </li>
      ))}
    </ul>
  );
}
