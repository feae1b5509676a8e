import { EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import { useShortcut } from './use-shortcut.ts';

export function MaskButton({ onClick }: { onClick: () => void }): ReactNode {
  useShortcut(({ altKey, ctrlKey, code }) => {
    const isMine = altKey && !ctrlKey && code === 'KeyM';
    if (isMine) onClick();
    return isMine;
  });
  return (
    <Button icon={EyeOff} primary title="Mask this (Alt+M)" aria-keyshortcuts="Alt+M" onClick={onClick}>
      Mask this
    </Button>
  );
}
