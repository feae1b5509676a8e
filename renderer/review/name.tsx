import { type ReactNode, useSyncExternalStore } from 'react';
import { useCall } from '../api/hooks.ts';
import { newListeners } from '../parts/listeners.ts';

/** For as long as the window is open. It is not saved, because a reviewer often sits at the tester's machine. */
let lastTyped: string | undefined;

const listeners = newListeners();

function setName(name: string): void {
  lastTyped = name;
  listeners.notify();
}

export function useName(): [name: string, setName: (name: string) => void] {
  const typed = useSyncExternalStore(listeners.subscribe, () => lastTyped);
  const usual = useCall('runs/signer', {}).data?.name ?? '';
  return [typed ?? usual, setName];
}

export function NameField({ name, onChange }: { name: string; onChange: (name: string) => void }): ReactNode {
  return (
    <label className="field">
      Your name
      <input
        className="text-input"
        type="text"
        required
        maxLength={200}
        value={name}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}
