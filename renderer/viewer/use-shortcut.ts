import { useEffect } from 'react';

/** Takes a key before the editors do. `act` says whether the key was its own. An open dialog keeps its keys. */
export function useShortcut(act: (event: KeyboardEvent) => boolean): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (document.querySelector('dialog[open], [role=dialog]') || !act(event)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  });
}
