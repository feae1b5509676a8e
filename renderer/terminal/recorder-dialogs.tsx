import { type ReactNode, useState } from 'react';
import type { TerminalView } from '../../core/api/contract.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Notice } from '../controls/states.tsx';
import { useTerminalAction } from './use-terminal-action.ts';

interface DialogProps {
  readonly plan: string;
  readonly view: TerminalView;
  readonly onClose: () => void;
}

interface AskProps {
  readonly title: string;
  readonly verb: string;
  readonly action: { readonly error: Error | null; readonly isPending: boolean };
  readonly ready?: boolean;
  readonly danger?: boolean;
  readonly onSubmit: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function Ask({ title, verb, action, ready = true, danger, onSubmit, onClose, children }: AskProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="terminal-form"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        {children}
        {action.error && <Notice tone="bad">{action.error.message}</Notice>}
        <footer>
          <Button onClick={onClose}>Cancel</Button>
          <Button primary danger={danger} type="submit" disabled={!ready || action.isPending}>
            {verb}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}

export function ExpectDialog({ plan, view, onClose }: DialogProps): ReactNode {
  const [text, setText] = useState('');
  const action = useTerminalAction('terminal/expect');
  const lines = new Set(view.screen.lines.map((line) => line.trim().replace(/\s+/g, ' ')).filter(Boolean));
  const submit = (): void => action.mutate({ plan, text }, { onSuccess: onClose });
  return (
    <Ask title="Expect a text" verb="Expect" action={action} ready={text !== ''} onSubmit={submit} onClose={onClose}>
      <label className="field">
        Line of the screen
        <select size={10} onChange={({ target }) => setText(target.value)}>
          {[...lines].map((line) => (
            <option key={line}>{line}</option>
          ))}
        </select>
      </label>
      <label className="field">
        Text that must show
        <input value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <p className="muted">Cut out whatever changes from run to run, such as the time.</p>
    </Ask>
  );
}

export function AddDialog({
  plan,
  view,
  onClose,
  onAdded,
}: DialogProps & { onAdded: (id: string) => void }): ReactNode {
  const [id, setId] = useState('');
  const [title, setTitle] = useState('');
  const action = useTerminalAction('terminal/add');
  const submit = (): void => action.mutate({ plan, id: id.trim(), title }, { onSuccess: () => onAdded(id.trim()) });
  return (
    <Ask title="Add to the plan" verb="Add" action={action} ready={id !== ''} onSubmit={submit} onClose={onClose}>
      <label className="field">
        Step id
        <input value={id} onChange={({ target }) => setId(target.value)} />
      </label>
      <label className="field">
        Title
        <input value={title} onChange={({ target }) => setTitle(target.value)} />
      </label>
      <p className="muted">
        The step goes at the end of plan.yaml.
        {view.start.before && ` It was recorded before ${view.start.before}, so you may want to move it there.`}
      </p>
    </Ask>
  );
}

export function DropDialog({ plan, view, onClose }: DialogProps): ReactNode {
  const action = useTerminalAction('terminal/open');
  const submit = (): void => action.mutate({ plan, start: view.start }, { onSuccess: onClose });
  return (
    <Ask title="Drop the recording?" verb="Drop" danger action={action} onSubmit={submit} onClose={onClose}>
      <p>The terminal starts again on its first screen{view.isCopy && ", with a new copy of the run's data"}.</p>
    </Ask>
  );
}

export function DisconnectDialog({ plan, onClose }: DialogProps): ReactNode {
  const action = useTerminalAction('terminal/close');
  return (
    <Ask
      title="Disconnect?"
      verb="Disconnect"
      danger
      action={action}
      onSubmit={() => action.mutate({ plan })}
      onClose={onClose}
    >
      <p>The recording has not been added to the plan, and will be lost.</p>
    </Ask>
  );
}
