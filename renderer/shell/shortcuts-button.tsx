import { Keyboard } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button, IconButton } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { SHORTCUTS } from './shortcuts.ts';

function ShortcutTables(): ReactNode {
  return Object.entries(SHORTCUTS).map(([where, shortcuts]) => (
    <table key={where}>
      <caption>{where}</caption>
      <tbody>
        {shortcuts.map(([keys, does]) => (
          <tr key={does}>
            <th scope="row">
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </th>
            <td>{does}</td>
          </tr>
        ))}
      </tbody>
    </table>
  ));
}

export function ShortcutsButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // The 3270 terminal has taken the key by now, if it has the focus.
      if (event.key !== 'F1' || event.defaultPrevented) return;
      event.preventDefault();
      setIsOpen(true);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <>
      <IconButton icon={Keyboard} label="Keyboard shortcuts (F1)" onClick={() => setIsOpen(true)} />
      {isOpen && (
        <Dialog title="Keyboard shortcuts" onClose={() => setIsOpen(false)}>
          <section className="shortcuts" aria-label="Shortcuts">
            <ShortcutTables />
          </section>
          <footer>
            <Button onClick={() => setIsOpen(false)}>Close</Button>
          </footer>
        </Dialog>
      )}
    </>
  );
}
