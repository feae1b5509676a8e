import './viewer.css';
import { useQuery } from '@tanstack/react-query';
import { File } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import type { ViewOutline, ViewRow } from '../../core/api/contract.ts';
import { Empty, Failure, Loaded, Loading } from '../controls/states.tsx';
import { Groups } from '../parts/groups.tsx';
import { RowDetail } from '../parts/row-detail.tsx';
import { FoldBars } from './fold-bars.tsx';
import { GRID_ROW_HEIGHT, Grid } from './grid.tsx';
import { MaskButton } from './mask-button.tsx';
import { type Opening, rowToOpenAt } from './opening.ts';
import { ROW_HEIGHT } from './pane.ts';
import { Panes } from './panes.tsx';
import { ScrollMap } from './scroll-map.tsx';
import type { ComparisonSource, RowWindow, Selected, Side } from './source.ts';
import { Stepper } from './stepper.tsx';
import { Toolbar } from './toolbar.tsx';
import { useFocus } from './use-focus.ts';
import { useRowWindow } from './use-row-window.ts';
import { useViewport, type Viewport } from './use-viewport.ts';

const BOTH_SIDES: readonly Side[] = ['golden', 'actual'];
const ACTUAL_SIDE: readonly Side[] = ['actual'];
const SIDE_TITLES: Readonly<Record<Side, string>> = { golden: 'Golden', actual: 'Actual' };

export interface ViewerProps {
  readonly source: ComparisonSource;
  /** For a file that has nothing to be compared with. */
  readonly actualOnly?: boolean;
  /** Makes a selection offer "Mask this". */
  readonly onMask?: (selected: Selected) => void;
  /** In place of Golden and Actual. */
  readonly titles?: Readonly<Record<Side, string>>;
  /** In place of the first difference. */
  readonly openAt?: Opening;
  /** Drawn beside the chosen row's details. */
  readonly rowActions?: (row: ViewRow) => ReactNode;
}

function covers({ start, rows }: RowWindow, { top, rowsOnShow, folds }: Viewport): boolean {
  return start <= top && Math.min(folds.placeCount, top + rowsOnShow) <= start + rows.length;
}

function Rows({
  source,
  actualOnly,
  outline,
  startRow,
  onMask,
  rowActions,
  titles = SIDE_TITLES,
}: ViewerProps & { outline: ViewOutline; startRow?: number }): ReactNode {
  const { rowCount, changeRows, grid, summary } = outline;
  const panesId = useId();
  const viewport = useViewport(outline, startRow);
  const { selected, current } = viewport;
  const focus = useFocus(source, viewport.jumpTo);
  const { data, error } = useRowWindow(source, viewport);
  // Rows loaded under other folds would stand in the wrong places.
  const window = data?.foldsKey === viewport.foldsKey ? data : undefined;
  const isReady = window !== undefined && covers(window, viewport);
  const currentSlot = window?.rows.find(({ row }) => row === current?.row);
  const currentRow = currentSlot?.folded ? undefined : currentSlot;
  const sides = actualOnly ? ACTUAL_SIDE : BOTH_SIDES;

  function takeKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, target } = event;
    // The editors would stop at the ends of the rows that happen to be loaded.
    if ((ctrlKey || metaKey) && (key === 'Home' || key === 'End')) viewport.jumpTo(key === 'Home' ? 0 : rowCount - 1);
    else if (key === 'Enter' && currentSlot?.folded && !(target instanceof HTMLButtonElement))
      viewport.unfold({ start: currentSlot.row, count: currentSlot.folded });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <section className="viewer" aria-label="Side by side">
      <Groups
        groups={summary.groups}
        chosen={focus.subject && 'group' in focus.subject ? focus.subject.group : undefined}
        onChoose={(group) => focus.choose({ group: summary.groups.indexOf(group) })}
      />
      <Toolbar source={source} outline={outline} viewport={viewport}>
        {changeRows.length > 0 && <Stepper changeRows={changeRows} focus={focus} viewport={viewport} />}
      </Toolbar>
      <div className="pane-titles">
        {(grid ? [sides.map((side) => titles[side]).join(' → ')] : sides.map((side) => titles[side])).map(
          (title, at) => (
            <strong key={sides[at]} title={title}>
              {title}
            </strong>
          ),
        )}
      </div>
      <div className="viewer-body">
        <div
          id={panesId}
          className="panes"
          data-grid={grid !== undefined}
          aria-busy={!isReady}
          onKeyDownCapture={takeKey}
        >
          {grid ? (
            <Grid shape={grid} rowCount={rowCount} window={window} viewport={viewport} />
          ) : (
            <Panes sides={sides} outline={outline} window={window} viewport={viewport} />
          )}
          <FoldBars viewport={viewport} rowHeight={grid ? GRID_ROW_HEIGHT : ROW_HEIGHT} />
          {!isReady && (
            <div className="panes-cover">
              {error ? <Failure title="Could not load these rows" error={error} /> : <Loading what="rows" />}
            </div>
          )}
        </div>
        <ScrollMap controls={panesId} changeRows={changeRows} viewport={viewport} />
      </div>
      {(!actualOnly || rowActions) && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long row scrolls, and must do so by key too.
        <section tabIndex={0} className="viewer-footer" aria-label="Chosen row">
          {currentRow ? (
            <RowDetail row={currentRow} />
          ) : (
            <p className="muted">Click a row to see what the comparison made of it.</p>
          )}
          <div className="row-actions">
            {onMask && selected && <MaskButton onClick={() => onMask(selected)} />}
            {currentRow && rowActions?.(currentRow)}
          </div>
        </section>
      )}
    </section>
  );
}

/** Golden and actual side by side, drawn from the rows that gave the verdict. */
export function Viewer(props: ViewerProps): ReactNode {
  const { source, openAt } = props;
  const query = useQuery({
    queryKey: ['comparison', source.key, 'outline', openAt],
    queryFn: async ({ signal }) => {
      const outline = await source.outline(signal);
      return { outline, startRow: openAt && (await rowToOpenAt(openAt, source, outline, signal)) };
    },
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  return (
    <Loaded query={query} what="the comparison">
      {({ outline, startRow }) =>
        outline.rowCount === 0 ? (
          <Empty icon={File} title={props.actualOnly ? 'This file is empty' : 'Neither file has any rows'} />
        ) : (
          <Rows key={JSON.stringify([source.key, openAt])} {...props} outline={outline} startRow={startRow} />
        )
      }
    </Loaded>
  );
}
