import '../compare/compare.css';
import './import.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { call, upload } from '../api/client.ts';
import { useAction, useCall } from '../api/hooks.ts';
import { FileSlot } from '../compare/file-slot.tsx';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Loading, Notice } from '../controls/states.tsx';
import { goTo } from '../shell/place.ts';
import { Preview } from './preview.tsx';

const suggestedId = (fileName: string): string =>
  fileName
    .replace(/\.[^.]*$/, '')
    .replace(/[^\w-]+/g, '-')
    .replace(/^[_-]+/, '')
    .slice(0, 40);

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [id, setId] = useState('');
  const [replace, setReplace] = useState(false);
  const save = useAction('import/save');
  const read = useMutation({
    mutationFn: async (file: File) => {
      const sent = await upload(file);
      return { upload: sent.id, preview: await call('import/preview', { upload: sent.id }) };
    },
  });
  const taken = useCall('plans/list', {}).data?.find((plan) => plan.id.toUpperCase() === id.toUpperCase());
  const rename = (name: string): void => {
    setId(name);
    setReplace(false);
    save.reset();
  };
  const choose = ([file]: readonly File[]): void => {
    if (!file) return;
    rename(suggestedId(file.name));
    read.mutate(file);
  };
  const error = read.error ?? save.error;
  return (
    <Dialog title="Import a plan" onClose={onClose}>
      <form
        className="import"
        onSubmit={(event) => {
          event.preventDefault();
          if (read.data)
            save.mutate({ upload: read.data.upload, id, replace }, { onSuccess: () => goTo({ plan: id }) });
        }}
      >
        <p className="muted">A test plan, a run log or installation instructions, as Word (.docx), text or Markdown.</p>
        <FileSlot label="Document" name={read.variables?.name} onFiles={choose} />
        {read.isPending && <Loading what="the document" />}
        {read.data && (
          <>
            <Preview preview={read.data.preview} />
            <label className="field">
              Plan name
              <input
                type="text"
                className="text-input"
                value={id}
                maxLength={40}
                onChange={({ target }) => rename(target.value.trim())}
              />
            </label>
            {taken && (
              <label className="row">
                <input type="checkbox" checked={replace} onChange={({ target }) => setReplace(target.checked)} />
                Replace the plan {taken.id}, and keep the old one in replaced-plans/
              </label>
            )}
          </>
        )}
        {error && <Notice tone="bad">{error.message}</Notice>}
        <footer>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" primary disabled={!read.data || id === '' || save.isPending || (taken && !replace)}>
            {save.isPending ? 'Importing…' : 'Import'}
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
