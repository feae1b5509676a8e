import './steps.css';
import {
  Database,
  Hand,
  LayoutList,
  ListChecks,
  type LucideIcon,
  Monitor,
  ScrollText,
  SquareTerminal,
} from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { StepKind, StepOutline } from '../../core/api/contract.ts';
import { type Status, StatusIcon } from '../parts/status.tsx';
import { hrefOf, type Place, usePlace } from '../shell/place.ts';

const KIND_ICONS: Readonly<Record<StepKind, LucideIcon>> = {
  job: ScrollText,
  sql: Database,
  screen: Monitor,
  command: SquareTerminal,
  manual: Hand,
};

interface ListedStep extends StepOutline {
  /** Absent in a plan that is only being read. */
  readonly status?: Status;
  readonly note?: string;
}

interface StepListProps {
  readonly home: Place;
  readonly homeLabel: string;
  readonly steps: readonly ListedStep[];
  readonly hasReview?: boolean;
}

function reveal(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const links = [...event.currentTarget.querySelectorAll('a')];
  const at = links.indexOf(event.target as HTMLAnchorElement);
  const places: Readonly<Record<string, number>> = {
    ArrowUp: at - 1,
    ArrowDown: at + 1,
    Home: 0,
    End: links.length - 1,
  };
  const link = links[places[event.key] ?? -1];
  if (link === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  link.focus();
  link.click();
}

export function StepList({ home, homeLabel, steps, hasReview }: StepListProps): ReactNode {
  const { step: chosen, view } = usePlace();
  const isReviewing = chosen === undefined && view === 'review';
  return (
    <nav className="step-list" aria-label="Steps" onKeyDown={moveByKey}>
      <a href={hrefOf(home)} aria-current={chosen === undefined && !isReviewing ? 'page' : undefined}>
        <LayoutList />
        <strong>{homeLabel}</strong>
      </a>
      {hasReview && (
        <a href={hrefOf({ ...home, view: 'review' })} aria-current={isReviewing ? 'page' : undefined}>
          <ListChecks />
          <strong>Review</strong>
        </a>
      )}
      <ol>
        {steps.map(({ id, title, kind, status, note }) => {
          const KindIcon = KIND_ICONS[kind];
          const isChosen = id === chosen;
          return (
            <li key={id}>
              <a
                href={hrefOf({ ...home, step: id })}
                title={title}
                aria-current={isChosen ? 'page' : undefined}
                ref={isChosen ? reveal : undefined}
              >
                {status ? <StatusIcon status={status} /> : <KindIcon />}
                <strong>{id}</strong>
                <small className="muted">{note}</small>
                {title !== id && <span className="muted step-title">{title}</span>}
              </a>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
