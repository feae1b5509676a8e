import type { ReactNode } from 'react';
import type { RunState } from '../../core/api/contract.ts';
import { type Covered, type Covering, coverage } from '../../core/exports/coverage.ts';
import { plural } from '../../core/words.ts';
import { StatusBadge, StatusIcon } from '../parts/status.tsx';
import { Jump, Lines, Table } from './pieces.tsx';

function tally(parts: readonly Covered[]): string {
  const passed = parts.filter(({ status }) => status === 'passed').length;
  const failed = parts.filter(({ status }) => status === 'failed').length;
  const uncovered = parts.filter(({ by }) => by.length === 0).length;
  const others = { failed, 'not covered': uncovered, 'not fully tested': parts.length - passed - failed - uncovered };
  return [
    `${passed} of ${plural(parts.length, 'requirement')} passed`,
    ...Object.entries(others).flatMap(([words, count]) => (count > 0 ? `${count} ${words}` : [])),
  ].join(' · ');
}

function CoveredBy({ state, by }: { state: RunState; by: readonly Covering[] }): ReactNode {
  return (
    <ul className="covered-by">
      {[...by.entries()].map(([at, { step, output, title, status }]) => {
        const isNewPlace = by[at - 1]?.step !== step || by[at - 1]?.output !== output;
        // An output that was never made has no place of its own on the page.
        const made = state.steps.find(({ id }) => id === step)?.outputs.find(({ name }) => name === output);
        return (
          <li key={at}>
            <span>
              {isNewPlace && (
                <Jump to={made ? [state.id, step, made.name] : [state.id, step]}>
                  {output ? `${step} / ${output}` : step}
                </Jump>
              )}
            </span>
            <StatusIcon status={status} />
            {output ? title : `The whole step: ${title}`}
          </li>
        );
      })}
    </ul>
  );
}

export function Coverage({ state }: { state: RunState }): ReactNode {
  const parts = coverage(state);
  if (parts.length === 0) return <p>The plan names no requirements.</p>;
  const rows = parts.map(({ part, text, by, status }) => [
    <Lines key="part" lines={[<strong key="id">{part}</strong>, text]} />,
    by.length === 0 ? <strong key="status">Not covered</strong> : <StatusBadge key="status" status={status} />,
    <CoveredBy key="by" state={state} by={by} />,
  ]);
  return (
    <>
      <p>{tally(parts)}</p>
      <Table label="Coverage" columns={['Requirement', 'Result', 'Covered by']} rows={rows} />
    </>
  );
}
