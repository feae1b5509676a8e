import { FileInput } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../controls/button.tsx';
import { ImportDialog } from './import-dialog.tsx';

export function ImportButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileInput} onClick={() => setOpen(true)}>
        Import…
      </Button>
      {isOpen && createPortal(<ImportDialog onClose={() => setOpen(false)} />, document.body)}
    </>
  );
}
