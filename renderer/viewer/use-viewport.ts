import { useMemo, useState } from 'react';
import type { ViewOutline } from '../../core/api/contract.ts';
import type { CurrentRow, PaneListener } from './linked-panes.ts';
import type { Selected } from './source.ts';

/** A row that is jumped to stands this far down the view. */
const JUMP_HEIGHT = 1 / 3;

/** Which rows of the whole comparison are on show, and which one is being looked at. */
export interface Viewport {
  /** From 0, and fractional between rows. */
  readonly top: number;
  readonly rowsOnShow: number;
  readonly current: CurrentRow | undefined;
  readonly selected: Selected | undefined;
  readonly listener: PaneListener;
  scrollTo(top: number): void;
  jumpTo(row: number): void;
}

export function useViewport({ rowCount, changeRows }: ViewOutline, startRow?: number): Viewport {
  const first = startRow ?? changeRows[0];
  const [selected, setSelected] = useState<Selected>();
  const [rowsOnShow, setRowsOnShow] = useState(1);
  const [current, setCurrent] = useState(first === undefined ? undefined : { row: first, jumped: true });
  /** Undefined while the view follows the row that was jumped to. */
  const [scrolled, setScrolled] = useState<number>();
  const listener = useMemo<PaneListener>(
    () => ({
      onScroll: setScrolled,
      onResize: setRowsOnShow,
      onSelect: setSelected,
      onPick: (row) => setCurrent({ row, jumped: false }),
    }),
    [],
  );
  const [anchor, setAnchor] = useState(first ?? 0);
  const wanted = scrolled ?? anchor - Math.floor(rowsOnShow * JUMP_HEIGHT);
  const top = Math.max(0, Math.min(wanted, rowCount - rowsOnShow));
  return {
    top,
    rowsOnShow,
    current,
    selected,
    listener,
    scrollTo: setScrolled,
    jumpTo(row): void {
      setSelected(undefined);
      setCurrent({ row, jumped: true });
      if (row >= top && row + 1 <= top + rowsOnShow) return;
      setAnchor(row);
      setScrolled(undefined);
    },
  };
}
