import { FilePlus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { useAction } from '../api/hooks.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Notice } from '../controls/states.tsx';
import { goTo } from '../shell/place.ts';

/** Makes a file of `plan`, or without one a plan, and opens it in the editor. */
function NewDialog({ plan, onClose }: { plan?: string; onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const create = useAction('editor/create');
  return (
    <Dialog title={plan ? `New file in ${plan}` : 'New plan'} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          create.mutate(plan ? { plan, file: name.trim() } : { plan: name.trim() }, {
            onSuccess: (made) => {
              onClose();
              goTo({ ...made, view: 'edit' });
            },
          });
        }}
      >
        <p className="muted">
          {plan
            ? 'JCL goes in jcl/NAME.jcl, cards in cardlib/NAME, and a data set in data/NAME.'
            : 'It starts with a small job and a manual step, which run as they are and are yours to change.'}
        </p>
        <label className="field">
          Name
          <input
            type="text"
            required
            spellCheck={false}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
        {create.error && <Notice tone="bad">{create.error.message}</Notice>}
        <footer>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" primary disabled={name.trim() === '' || create.isPending}>
            Create
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}

/** **New file** in `plan`, or without one **New plan**. */
export function NewButton({ plan }: { plan?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={plan ? FilePlus : Plus} onClick={() => setOpen(true)}>
        {plan ? 'New file…' : 'New plan…'}
      </Button>
      {isOpen && createPortal(<NewDialog plan={plan} onClose={() => setOpen(false)} />, document.body)}
    </>
  );
}
