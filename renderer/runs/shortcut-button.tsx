import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../controls/button.tsx';

function chordOf({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): string {
  return [(ctrlKey || metaKey) && 'Control', altKey && 'Alt', shiftKey && 'Shift', key].filter(Boolean).join('+');
}

/** `keys` is written as for aria-keyshortcuts. They do nothing while the button is disabled or a dialog is open. */
export function ShortcutButton({ keys, title, ...props }: ComponentProps<typeof Button> & { keys: string }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (chordOf(event) !== keys || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      if (!event.repeat) button.current?.click();
    };
    addEventListener('keydown', press, { capture: true });
    return () => removeEventListener('keydown', press, { capture: true });
  }, [keys]);
  return (
    <Button ref={button} aria-keyshortcuts={keys} title={`${title} (${keys.replace('Control', 'Ctrl')})`} {...props} />
  );
}
