import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { IconButton } from '../controls/button.tsx';
import { counted } from '../parts/wording.ts';
import { neighboursOf } from './differences.ts';
import type { Viewport } from './use-viewport.ts';

/** Next and previous difference, by button or by F7 and Shift+F7. */
export function Stepper({ changeRows, viewport }: { changeRows: readonly number[]; viewport: Viewport }): ReactNode {
  const { ordinal, previous, next } = neighboursOf(changeRows, viewport.current?.row ?? -1);
  const go = (row: number | undefined): void => {
    if (row !== undefined) viewport.jumpTo(row);
  };
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'F7') return;
      event.preventDefault();
      go(event.shiftKey ? previous : next);
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  });
  return (
    <div className="stepper">
      <span role="status">
        {ordinal === undefined
          ? counted(changeRows.length, 'difference')
          : `Difference ${ordinal.toLocaleString('en-US')} of ${changeRows.length.toLocaleString('en-US')}`}
      </span>
      <IconButton icon={ArrowUp} label="Previous difference (Shift+F7)" onClick={() => go(previous)} />
      <IconButton icon={ArrowDown} label="Next difference (F7)" onClick={() => go(next)} />
    </div>
  );
}
