import './parts.css';
import {
  Circle,
  CircleCheck,
  CircleHelp,
  CirclePause,
  CircleSlash,
  CircleX,
  Clock,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { OutputVerdict, StepStatus } from '../../core/api/contract.ts';

export type Status = StepStatus | OutputVerdict | 'running' | 'interrupted' | 'unsure' | 'invalid';

/** Each has a word and a shape as well as a colour. */
const LOOKS: Readonly<
  Record<Status, { label: string; icon: LucideIcon; tone: 'good' | 'bad' | 'warn' | 'info' | 'quiet' }>
> = {
  passed: { label: 'Passed', icon: CircleCheck, tone: 'good' },
  failed: { label: 'Failed', icon: CircleX, tone: 'bad' },
  waiting: { label: 'Waiting', icon: Clock, tone: 'warn' },
  running: { label: 'Running', icon: LoaderCircle, tone: 'info' },
  interrupted: { label: 'Interrupted', icon: CirclePause, tone: 'warn' },
  unsure: { label: 'Unsure', icon: CircleHelp, tone: 'warn' },
  skipped: { label: 'Skipped', icon: CircleSlash, tone: 'quiet' },
  'not-run': { label: 'Not run', icon: Circle, tone: 'quiet' },
  invalid: { label: 'Has errors', icon: TriangleAlert, tone: 'bad' },
  identical: { label: 'Identical', icon: CircleCheck, tone: 'good' },
  equivalent: { label: 'Equivalent', icon: CircleCheck, tone: 'good' },
  different: { label: 'Different', icon: CircleX, tone: 'bad' },
  'no-golden': { label: 'No golden', icon: CircleHelp, tone: 'bad' },
  missing: { label: 'Missing', icon: TriangleAlert, tone: 'bad' },
  unreadable: { label: 'Unreadable', icon: TriangleAlert, tone: 'bad' },
};

export function StatusIcon({ status }: { status: Status }): ReactNode {
  const { label, icon: Icon, tone } = LOOKS[status];
  return (
    <span className="status-icon" data-tone={tone} role="img" aria-label={label} title={label}>
      <Icon className={status === 'running' ? 'spin' : undefined} />
    </span>
  );
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { label, icon: Icon, tone } = LOOKS[status];
  return (
    <span className="badge" data-tone={tone}>
      <Icon className={status === 'running' ? 'spin' : undefined} />
      {label}
    </span>
  );
}
