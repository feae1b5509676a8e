import './targets.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { TargetUse } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';
import { useAction, useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { Notice } from '../controls/states.tsx';

interface SignOnProps {
  readonly target: string;
  readonly user?: string;
  readonly onClose: () => void;
  readonly onDone: () => void;
}

function SignOnDialog({ target, user: known = '', onClose, onDone }: SignOnProps): ReactNode {
  const [user, setUser] = useState(known);
  const [password, setPassword] = useState('');
  const signOn = useAction('targets/sign-on');
  const hosts = useCall('targets/list', {}).data?.find(({ name }) => name === target)?.hosts;
  return (
    <Dialog title={`Sign on to ${target}`} onClose={onClose}>
      <form
        className="target-form"
        onSubmit={(event) => {
          event.preventDefault();
          signOn.mutate({ target, user, password }, { onSuccess: onDone });
        }}
      >
        <p>The password goes to {hosts?.join(' and ') ?? target}. It is kept in memory only, and is never saved.</p>
        <label className="field">
          User
          <input type="text" required value={user} onChange={(event) => setUser(event.target.value)} />
        </label>
        <label className="field">
          Password
          <input
            type="password"
            required
            autoComplete="off"
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        </label>
        {signOn.error && <Notice tone="bad">{signOn.error.message}</Notice>}
        <footer>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" primary disabled={signOn.isPending}>
            Sign on
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}

interface SignOnGate {
  /** Does the work, after asking for a password if it will need one. */
  readonly before: (use: TargetUse, work: () => void) => void;
  readonly isPending: boolean;
  /** To be drawn outside any form. */
  readonly dialogs: ReactNode;
}

export function useSignOn(): SignOnGate {
  const ask = useMutation({
    mutationFn: ({ use }: { use: TargetUse; work: () => void }) => call('targets/needs', use),
    onSuccess: ({ mustSignOn }, { work }) => {
      if (!mustSignOn) work();
    },
  });
  const finish = (): void => {
    ask.variables?.work();
    ask.reset();
  };
  return {
    before: (use, work) => ask.mutate({ use, work }),
    isPending: ask.isPending,
    dialogs: (
      <>
        {ask.data?.mustSignOn && <SignOnDialog {...ask.data} onClose={ask.reset} onDone={finish} />}
        <FailureDialog title="The work could not start" action={ask} />
      </>
    ),
  };
}
