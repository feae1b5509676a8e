import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { ViewOutline } from '../../core/api/contract.ts';
import { useTheme } from '../shell/theme.ts';
import { LinkedPanes } from './linked-panes.ts';
import { setEditorTheme } from './monaco.ts';
import { Pane } from './pane.ts';
import type { RowWindow, Side } from './source.ts';
import type { Viewport } from './use-viewport.ts';

interface PanesProps {
  /** Must be the same array from one render to the next. */
  readonly sides: readonly Side[];
  readonly outline: ViewOutline;
  readonly window: RowWindow | undefined;
  readonly viewport: Viewport;
}

export function Panes({ sides, outline, window, viewport }: PanesProps): ReactNode {
  const elements = useRef(new Map<Side, HTMLElement | null>());
  const [linked, setLinked] = useState<LinkedPanes>();
  const { top, current, listener } = viewport;
  const theme = useTheme();

  useLayoutEffect(() => setEditorTheme(theme), [theme]);

  useLayoutEffect(() => {
    const panes = sides.flatMap((side) => {
      const element = elements.current.get(side);
      return element ? [new Pane(element, side, outline)] : [];
    });
    const created = new LinkedPanes(panes, listener);
    setLinked(created);
    return () => created.dispose();
  }, [sides, outline, listener]);

  useLayoutEffect(() => {
    if (window === undefined) return;
    linked?.show(window, top);
    linked?.outline(current);
  }, [linked, window, top, current]);

  return sides.map((side) => (
    <div key={side} className="pane" data-side={side} ref={(element) => void elements.current.set(side, element)} />
  ));
}
