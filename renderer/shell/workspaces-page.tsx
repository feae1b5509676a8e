import './workspaces.css';
import { FlaskConical, Folder, FolderOpen, FolderX, X } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import type { Opening, WorkspaceState } from '../../core/api/contract.ts';
import { useAction } from '../api/hooks.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import logo from './logo.svg';

interface OpensFolders {
  readonly state: WorkspaceState;
  onOpen(folder: string): void;
}

/** Loads the page afresh, so that nothing of the old workspace stays on show. */
function enter({ opened }: Opening): void {
  if (!opened) return;
  history.replaceState(null, '', location.pathname + location.search);
  location.reload();
}

function FolderChoice({ state, onOpen }: OpensFolders): ReactNode {
  const browse = useAction('workspace/browse');
  const [typed, setTyped] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onOpen(typed);
  };
  if (state.canBrowse) {
    return (
      <div className="row">
        <Button
          disabled={browse.isPending}
          onClick={() => browse.mutate({}, { onSuccess: ({ folder }) => folder && onOpen(folder) })}
        >
          Choose a folder…
        </Button>
        <FailureDialog title="No folder could be chosen" action={browse} />
      </div>
    );
  }
  return (
    <form className="row" onSubmit={submit}>
      <input
        className="text-input grow"
        aria-label="Path of the folder"
        placeholder="The folder's whole path"
        required
        spellCheck={false}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit">Open</Button>
    </form>
  );
}

function Recent({ state, onOpen }: OpensFolders): ReactNode {
  const forget = useAction('workspace/forget');
  if (state.recent.length === 0) return null;
  return (
    <section className="recent" aria-label="Recent workspaces">
      <h2>Recent</h2>
      <ul className="card-list">
        {state.recent.map(({ name, folder, missing }) => (
          <li key={folder}>
            <div>
              <button type="button" className="recent-workspace" onClick={() => onOpen(folder)}>
                {missing ? <FolderX /> : <Folder />}
                <strong>{name}</strong>
                <span className="muted grow">{folder}</span>
                {missing && <span>Not found</span>}
                {folder === state.open?.folder && <span>Current</span>}
              </button>
              <IconButton icon={X} label={`Take ${name} off this list`} onClick={() => forget.mutate({ folder })} />
            </div>
          </li>
        ))}
      </ul>
      <FailureDialog title="The list could not be changed" action={forget} />
    </section>
  );
}

/** The first page when no workspace is open, and the way to another. */
export function WorkspacesPage({ state }: { state: WorkspaceState }): ReactNode {
  const sample = useAction('workspace/open-sample');
  const open = useAction('workspace/open');
  const onOpen = (folder: string, create = false): void => open.mutate({ folder, create }, { onSuccess: enter });
  const unopened = open.data?.opened === false ? open.data.folder : undefined;
  return (
    <div className="scroll">
      <div className="workspaces">
        <div className="row">
          <img src={logo} alt="" width={44} height={44} />
          <div>
            <h1>{state.open ? 'Switch workspace' : 'Welcome to Greenbar'}</h1>
            <p className="muted">
              {state.open
                ? `Opening another stops the runs at work in ${state.open.name}. You can carry on with them later.`
                : 'A workspace is a folder that holds test plans, their goldens and their runs.'}
            </p>
          </div>
        </div>
        <div className="choices">
          <section>
            <h2 className="row">
              <FlaskConical />
              Try the sample
            </h2>
            <p className="muted">Payroll test plans that run without a mainframe, kept in {state.sampleFolder}.</p>
            <div className="row">
              <Button primary disabled={sample.isPending} onClick={() => sample.mutate({}, { onSuccess: enter })}>
                {sample.isPending ? 'Opening…' : 'Open the sample workspace'}
              </Button>
            </div>
          </section>
          <section>
            <h2 className="row">
              <FolderOpen />
              Use your own folder
            </h2>
            <p className="muted">Open a folder that holds testplans, or make a workspace of any other.</p>
            <FolderChoice state={state} onOpen={onOpen} />
          </section>
        </div>
        <Recent state={state} onOpen={onOpen} />
      </div>
      {unopened !== undefined && (
        <Dialog title="Make this folder a workspace?" onClose={open.reset}>
          <p className="prose">
            {unopened} has no testplans folder. Greenbar can put the sample plans and their goldens there, to start
            from. Nothing is overwritten.
          </p>
          <footer>
            <Button onClick={open.reset}>Cancel</Button>
            <Button primary onClick={() => onOpen(unopened, true)}>
              Make a workspace
            </Button>
          </footer>
        </Dialog>
      )}
      <FailureDialog title="The folder could not be opened" action={open} />
      <FailureDialog title="The sample could not be opened" action={sample} />
    </div>
  );
}
