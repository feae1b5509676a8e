import './grid.css';
import { KeyRound } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { GridShape } from '../../core/api/contract.ts';
import { cellsOf, type GridCell, selectionOf } from './cells.ts';
import { columnsOf, type GridColumn } from './grid-columns.ts';
import { Cell, RowHeading } from './grid-row.tsx';
import type { RowWindow, ShownRow } from './source.ts';
import type { Viewport } from './use-viewport.ts';

export const GRID_ROW_HEIGHT = 22;
/** In characters: room for a row's sign, and for the word Line. */
const GUTTER_SPARE = 5;

interface GridProps {
  readonly shape: GridShape;
  readonly rowCount: number;
  readonly window: RowWindow | undefined;
  readonly viewport: Viewport;
}

/** The cell that a jump is about. */
function strikingCell(cells: readonly GridCell[], found: string | undefined): number {
  if (found)
    return cells.findIndex(({ value, was }) => `${value}\t${was ?? ''}`.toLowerCase().includes(found.toLowerCase()));
  const differing = cells.findIndex(({ differs }) => differs);
  return differing >= 0 ? differing : cells.findIndex(({ was }) => was !== undefined);
}

const frozenAt = ({ left }: GridColumn): object =>
  left === undefined ? {} : { className: 'frozen', style: { left: `${left}ch` } };

/** A table or records, both sides in one grid. Only the rows on show are drawn. */
export function Grid({ shape, rowCount, window, viewport }: GridProps): ReactNode {
  const { top, rowsOnShow, current, listener, folds, selected } = viewport;
  const cursorId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const gutter = Math.max(2, String(rowCount).length) + GUTTER_SPARE;
  const cells = useMemo(() => window?.rows.map((row) => cellsOf(row, shape.columns)) ?? [], [window, shape]);
  const columns = useMemo(() => columnsOf(shape, cells, gutter), [shape, cells, gutter]);
  const [picked, setPicked] = useState(0);
  const currentIndex = window?.rows.findIndex(({ row }) => row === current?.row) ?? -1;
  const striking = current?.jumped ? strikingCell(cells[currentIndex] ?? [], current.found) : -1;
  const cursor = striking >= 0 ? striking : picked;
  const first = Math.max(0, Math.floor(top) - (window?.start ?? 0));
  const shown = window?.rows.slice(first, first + Math.ceil(rowsOnShow) + 1) ?? [];
  const hasCursor = shown.some(({ row, folded }) => row === current?.row && !folded);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      listener.onResize(Math.max(1, Math.floor((entry?.contentRect.height ?? 0) / GRID_ROW_HEIGHT) - 1)),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [listener]);

  useLayoutEffect(() => {
    const heading = current && frame.current?.querySelector(`thead [data-at="${cursor}"]`);
    heading?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [current, cursor]);

  function pick(row: ShownRow | undefined, at: number): void {
    setPicked(at);
    if (row === undefined) return;
    listener.onPick(row.row);
    listener.onSelect(row.folded ? undefined : selectionOf(row, shape.columns, at));
  }

  function move(event: KeyboardEvent): void {
    const page = Math.floor(rowsOnShow);
    const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[event.key];
    const across = { ArrowLeft: -1, ArrowRight: 1, Home: -columns.length, End: columns.length, ' ': 0 }[event.key];
    if (!window || event.target !== event.currentTarget || (down ?? across) === undefined) return;
    event.preventDefault();
    const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));
    const from = currentIndex >= 0 && current ? folds.placeOf(current.row) : Math.floor(top);
    const place = within(from + (down ?? 0), folds.placeCount);
    const column = columns[within(columns.findIndex(({ at }) => at === cursor) + (across ?? 0), columns.length)];
    pick(window.rows[place - window.start], column?.at ?? 0);
    viewport.scrollTo(Math.min(place, Math.max(top, place + 1 - rowsOnShow)));
  }

  const keyWidth = columns.reduce((sum, { left, width }) => sum + (left === undefined ? 0 : width), gutter);
  return (
    <div
      ref={frame}
      className="cell-grid"
      style={{ scrollPaddingLeft: `${keyWidth}ch` }}
      onWheel={({ deltaY, shiftKey }) => shiftKey || viewport.scrollTo(top + deltaY / GRID_ROW_HEIGHT)}
    >
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA makes a grid of a table.
        role="grid"
        tabIndex={0}
        aria-label="Cells"
        aria-readonly
        aria-activedescendant={hasCursor ? cursorId : undefined}
        style={{ width: `${columns.reduce((sum, { width }) => sum + width, gutter)}ch` }}
        onKeyDown={move}
      >
        <colgroup>
          <col style={{ width: `${gutter}ch` }} />
          {columns.map(({ at, width }) => (
            <col key={at} style={{ width: `${width}ch` }} />
          ))}
        </colgroup>
        <thead>
          <tr>
            <th scope="col" className="frozen" style={{ left: 0 }}>
              Line
            </th>
            {columns.map((column) => (
              <th
                key={column.at}
                scope="col"
                data-at={column.at}
                data-chosen={selected?.column === column.name}
                {...frozenAt(column)}
              >
                <button
                  type="button"
                  tabIndex={-1}
                  onClick={() =>
                    pick(
                      shown.find(({ row, folded }) => !folded && (!hasCursor || row === current?.row)),
                      column.at,
                    )
                  }
                >
                  {column.left !== undefined && <KeyRound aria-label="Key" />}
                  {column.name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody style={{ translate: `0 ${-Math.round((top % 1) * GRID_ROW_HEIGHT)}px` }}>
          {shown.map((row, step) => (
            <tr
              key={row.row}
              data-state={row.state}
              data-current={row.row === current?.row}
              aria-hidden={row.folded ? true : undefined}
            >
              <RowHeading row={row} />
              {columns.map((column) => {
                const cell = cells[first + step]?.[column.at];
                const isCursor = row.row === current?.row && column.at === cursor;
                return (
                  cell && (
                    <Cell
                      key={column.at}
                      cell={cell}
                      id={isCursor ? cursorId : undefined}
                      aria-selected={isCursor}
                      onClick={() => pick(row, column.at)}
                      {...frozenAt(column)}
                    />
                  )
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
