import './review.css';
import { BadgeCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LiveRun } from '../../core/api/contract.ts';
import { Notice } from '../controls/states.tsx';
import { dateAndTime } from '../parts/wording.ts';

export function SignedOffBadge(): ReactNode {
  return (
    <span className="badge" data-tone="info">
      <BadgeCheck />
      Signed off
    </span>
  );
}

export function SignedOffNotice({ run }: { run: LiveRun }): ReactNode {
  const lines = run.signOffs.map(
    ({ by, at, note }) => `Signed off by ${by}, ${dateAndTime(at)}${note ? `: ${note}` : ''}`,
  );
  return <Notice tone="info">{lines.join('\n')}</Notice>;
}
