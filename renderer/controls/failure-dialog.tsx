import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { Notice } from './states.tsx';

interface Action {
  readonly error: Error | null;
  reset(): void;
}

/** Says why an action failed, if it did. */
export function FailureDialog({ title, action }: { title: string; action: Action }): ReactNode {
  if (action.error === null) return null;
  return (
    <Dialog title={title} onClose={action.reset}>
      <Notice tone="bad">{action.error.message}</Notice>
      <footer>
        <Button onClick={action.reset}>Close</Button>
      </footer>
    </Dialog>
  );
}
