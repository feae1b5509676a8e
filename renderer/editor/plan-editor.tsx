import './editor.css';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Save, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { SourceText } from '../../core/api/contract.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { FailureDialog } from '../controls/failure-dialog.tsx';
import { Loaded, Notice } from '../controls/states.tsx';
import { goTo, usePlace } from '../shell/place.ts';
import { CodeEditor } from './code-editor.tsx';
import { draftsOf, setDraft, useDrafts } from './drafts.ts';
import { NewButton } from './new-button.tsx';
import { ProblemList, useProblems } from './problem-list.tsx';

interface EditorProps {
  readonly workspace: string;
  readonly plan: string;
  readonly files: readonly string[];
}

function Editor({ workspace, plan, files }: EditorProps): ReactNode {
  const place = usePlace();
  const file = place.file ?? `${plan}/plan.yaml`;
  const drafts = useDrafts(workspace);
  const draft = drafts[file];
  const source = useCall('editor/read', { plan, file });
  const checked = useProblems(plan, drafts);
  const [discarding, setDiscarding] = useState(false);
  const queries = useQueryClient();
  const saving = useMutation({
    mutationFn: (edit: SourceText & { file: string }) => call('editor/save', { plan, ...edit }),
    onSuccess: (saved, edit) => {
      queries.setQueryData(['call', 'editor/read', { plan, file: edit.file }], saved);
      // Typing may have gone on during the save.
      const text = draftsOf(workspace)[edit.file]?.text ?? edit.text;
      setDraft(workspace, edit.file, text === edit.text ? undefined : { text, version: saved.version });
    },
    onSettled: () => void queries.invalidateQueries({ queryKey: ['call'] }),
  });

  function save(): void {
    const latest = draftsOf(workspace)[file];
    if (latest && !saving.isPending) saving.mutate({ file, ...latest });
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    save();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div className="plan-editor">
      <div className="row editor-bar">
        <select
          aria-label="File"
          value={file}
          onChange={({ target }) => goTo({ plan, view: 'edit', file: target.value })}
        >
          {files.map((each) => (
            <option key={each} value={each}>
              {each in drafts ? `${each} (not saved)` : each}
            </option>
          ))}
        </select>
        <NewButton plan={plan} />
        <span className="muted grow">Ctrl+Space offers keys. Ctrl+M lets Tab leave the text.</span>
        <span role="status" aria-label="State of the file">
          {draft ? 'Not saved' : source.data && 'Saved'}
        </span>
        <Button icon={Undo2} disabled={!draft} onClick={() => setDiscarding(true)}>
          Discard…
        </Button>
        <Button primary icon={Save} title="Ctrl+S" disabled={!draft || saving.isPending} onClick={save}>
          Save
        </Button>
      </div>
      <Loaded query={source} what={file}>
        {(onDisk) => (
          <>
            {draft && !saving.isPending && draft.version !== onDisk.version && (
              <Notice tone="warn">This file changed on disk after you began to edit it. Discard to see it.</Notice>
            )}
            <CodeEditor
              key={file}
              file={file}
              text={(draft ?? onDisk).text}
              line={Number(place.line)}
              problems={checked.problems.filter((problem) => problem.file === file)}
              onChange={(text) =>
                setDraft(workspace, file, text === onDisk.text ? undefined : { ...(draft ?? onDisk), text })
              }
            />
          </>
        )}
      </Loaded>
      <ProblemList plan={plan} checked={checked} />
      <FailureDialog title="The file was not saved" action={saving} />
      {discarding && (
        <Dialog title="Discard your changes?" onClose={() => setDiscarding(false)}>
          <p>The editor will show {file} as it is on disk.</p>
          <footer>
            <Button onClick={() => setDiscarding(false)}>Cancel</Button>
            <Button
              danger
              primary
              onClick={() => {
                setDraft(workspace, file, undefined);
                setDiscarding(false);
              }}
            >
              Discard
            </Button>
          </footer>
        </Dialog>
      )}
    </div>
  );
}

export function PlanEditor({ plan }: { plan: string }): ReactNode {
  return (
    <Loaded query={useCall('editor/files', { plan })} what="the plan's files">
      {({ workspace, files }) => <Editor key={plan} workspace={workspace} plan={plan} files={files} />}
    </Loaded>
  );
}
