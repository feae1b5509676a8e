import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedTarget } from '../../core/api/contract.ts';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { Section } from '../parts/section.tsx';
import { useTerminalAction } from '../terminal/use-terminal-action.ts';
import { useSignOn } from './sign-on.tsx';

/** A real system has its own data, so its terminal needs no run. */
export function HostTerminals({ plan, targets }: { plan: string; targets: readonly ListedTarget[] }): ReactNode {
  const open = useTerminalAction('terminal/open');
  const signOn = useSignOn();
  return (
    <div className="host-terminals target-form">
      <Section title="Open a terminal on a real system">
        <p className="prose">
          Work its screens by hand, and record them as a step. What you type there changes the real system.
        </p>
      </Section>
      <div className="row">
        {targets.map(({ name: target }) => (
          <Button
            key={target}
            icon={Plug}
            disabled={open.isPending}
            onClick={() => signOn.before({ target, screensOnly: true }, () => open.mutate({ plan, start: { target } }))}
          >
            Connect to {target}
          </Button>
        ))}
        <span className="muted" role="status">
          {open.isPending && 'Connecting…'}
        </span>
      </div>
      {open.error && <Notice tone="bad">{open.error.message}</Notice>}
      {signOn.dialogs}
    </div>
  );
}
