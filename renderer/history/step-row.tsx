import type { ReactNode } from 'react';
import type { HistoryPage } from '../../core/api/contract.ts';
import type { Status } from '../parts/status.tsx';
import { hrefOf } from '../shell/place.ts';

interface StepRowProps {
  readonly plan?: string;
  readonly step: HistoryPage['steps'][number];
  readonly runs: readonly { readonly id: string }[];
  readonly Look: (props: { status: Status }) => ReactNode;
  /** Further cells. */
  readonly children?: ReactNode;
}

/** A step's status in each run, as a link to it there. */
export function StepRow({ plan, step: { id, title, statuses }, runs, Look, children }: StepRowProps): ReactNode {
  return (
    <tr>
      <th scope="row" title={title}>
        {id} <span className="muted">{title !== id && title}</span>
      </th>
      {runs.map(({ id: run }, column) => (
        <td key={run}>
          {statuses[column] ? (
            <a href={hrefOf({ plan, run, step: id })}>
              <Look status={statuses[column]} />
            </a>
          ) : (
            <span className="muted">Not in run</span>
          )}
        </td>
      ))}
      {children}
    </tr>
  );
}
