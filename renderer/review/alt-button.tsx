import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from '../controls/button.tsx';
import { useShortcut } from '../viewer/use-shortcut.ts';

/** A button that Alt and a letter also press. A held key presses it once. */
export function AltButton({ letter, title, ...props }: ComponentProps<typeof Button> & { letter: string }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useShortcut(({ altKey, ctrlKey, metaKey, code, repeat }) => {
    const isMine = altKey && !ctrlKey && !metaKey && code === `Key${letter}`;
    if (isMine && !repeat) button.current?.click();
    return isMine;
  });
  return <Button ref={button} aria-keyshortcuts={`Alt+${letter}`} title={`${title} (Alt+${letter})`} {...props} />;
}
