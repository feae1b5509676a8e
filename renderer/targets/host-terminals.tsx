import { Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { useTerminalAction } from '../terminal/use-terminal-action.ts';
import { useSignOn } from './sign-on.tsx';

/** A real system has its own data, so its terminal needs no run. */
export function HostTerminals({ plan }: { plan: string }): ReactNode {
  const targets = useCall('targets/list', {}).data?.filter(({ isReference, hasScreens }) => hasScreens && !isReference);
  const open = useTerminalAction('terminal/open');
  const signOn = useSignOn();
  if (!targets?.length) return null;
  return (
    <div className="host-terminals target-form">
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
        <span className="muted">{open.isPending ? 'Connecting…' : 'What you type there changes the real system.'}</span>
      </div>
      {open.error && <Notice tone="bad">{open.error.message}</Notice>}
      {signOn.dialogs}
    </div>
  );
}
