import { useMemo, useState } from 'react';
import type { Stretch, ViewOutline } from '../../core/api/contract.ts';
import { around, Folds } from './folds.ts';
import type { CurrentRow, PaneListener } from './linked-panes.ts';
import type { Selected } from './source.ts';

/** A row that is jumped to stands this far down the view. */
const JUMP_HEIGHT = 1 / 3;

/** What is on show, and which row is being looked at. */
export interface Viewport {
  readonly folds: Folds;
  /** The same key always means the same folds. */
  readonly foldsKey: string;
  readonly isFolding: boolean;
  /** A place, from 0, and fractional between two. */
  readonly top: number;
  readonly rowsOnShow: number;
  readonly current: CurrentRow | undefined;
  readonly selected: Selected | undefined;
  readonly listener: PaneListener;
  scrollTo(top: number): void;
  /** Unfolds the row if need be, and with it `rowsAfter` more. */
  jumpTo(row: number, options?: { found?: string; rowsAfter?: number }): void;
  unfold(stretch: Stretch): void;
  setFolding(isFolding: boolean): void;
}

export function useViewport({ rowCount, changeRows }: ViewOutline, startRow?: number): Viewport {
  const first = startRow ?? changeRows[0];
  const [selected, setSelected] = useState<Selected>();
  const [rowsOnShow, setRowsOnShow] = useState(1);
  const [current, setCurrent] = useState<CurrentRow | undefined>(
    first === undefined ? undefined : { row: first, jumped: true },
  );
  const [isFolding, setIsFolding] = useState(changeRows.length > 0);
  const [opened, setOpened] = useState(startRow === undefined ? [] : [around(startRow)]);
  const folds = useMemo(
    () =>
      isFolding ? new Folds(rowCount, changeRows, opened) : new Folds(rowCount, [], [{ start: 0, count: rowCount }]),
    [rowCount, changeRows, isFolding, opened],
  );
  /** Undefined while the view follows the row that was jumped to. */
  const [scrolled, setScrolled] = useState<number>();
  const [anchor, setAnchor] = useState(first ?? 0);
  const listener = useMemo<PaneListener>(
    () => ({
      onScroll: setScrolled,
      onResize: setRowsOnShow,
      onSelect: setSelected,
      onPick: (row) => setCurrent({ row, jumped: false }),
    }),
    [],
  );
  const lead = Math.floor(rowsOnShow * JUMP_HEIGHT);
  const top = Math.max(0, Math.min(scrolled ?? folds.placeOf(anchor) - lead, folds.placeCount - rowsOnShow));
  const isOnShow = (row: number): boolean => folds.placeOf(row) >= top && folds.placeOf(row) + 1 <= top + rowsOnShow;

  function follow(row: number): void {
    setAnchor(row);
    setScrolled(undefined);
  }

  return {
    folds,
    foldsKey: JSON.stringify(isFolding && opened),
    isFolding,
    top,
    rowsOnShow,
    current,
    selected,
    listener,
    scrollTo: setScrolled,
    jumpTo(row, { found, rowsAfter = 0 } = {}): void {
      setSelected(undefined);
      setCurrent({ row, jumped: true, found });
      const unfolds = isFolding && (rowsAfter > 0 || folds.hides(row));
      if (unfolds) setOpened((before) => [...before, around(row), { start: row, count: rowsAfter }]);
      if (unfolds || !isOnShow(row)) follow(row);
    },
    unfold(stretch): void {
      setScrolled(top);
      setOpened([...opened, stretch]);
    },
    setFolding(wanted): void {
      const isKept = current !== undefined && isOnShow(current.row);
      follow(isKept ? current.row : folds.at(Math.floor(top) + lead).row);
      setOpened(isKept ? [around(current.row)] : []);
      setIsFolding(wanted);
    },
  };
}
