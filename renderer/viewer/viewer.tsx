import './viewer.css';
import { useQuery } from '@tanstack/react-query';
import { File } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import type { ViewOutline, ViewRow } from '../../core/api/contract.ts';
import { Empty, Failure, Loaded, Loading } from '../controls/states.tsx';
import { Groups } from '../parts/groups.tsx';
import { RowDetail } from '../parts/row-detail.tsx';
import { MaskButton } from './mask-button.tsx';
import { Panes } from './panes.tsx';
import { ScrollMap } from './scroll-map.tsx';
import type { ComparisonSource, RowWindow, Selected, Side } from './source.ts';
import { Stepper } from './stepper.tsx';
import { useRowWindow } from './use-row-window.ts';
import { useViewport, type Viewport } from './use-viewport.ts';

const BOTH_SIDES: readonly Side[] = ['golden', 'actual'];
const ACTUAL_SIDE: readonly Side[] = ['actual'];
const SIDE_TITLES: Readonly<Record<Side, string>> = { golden: 'Golden', actual: 'Actual' };

interface ViewerProps {
  readonly source: ComparisonSource;
  /** For a file that has nothing to be compared with. */
  readonly actualOnly?: boolean;
  /** Makes a selection offer "Mask this". */
  readonly onMask?: (selected: Selected) => void;
  /** In place of Golden and Actual. */
  readonly titles?: Readonly<Record<Side, string>>;
  /** The line of the actual file to open at, in place of the first difference. */
  readonly startLine?: number;
  /** Drawn beside the chosen row's details. */
  readonly rowActions?: (row: ViewRow) => ReactNode;
}

function covers({ start, rows }: RowWindow, { top, rowsOnShow }: Viewport, rowCount: number): boolean {
  return start <= top && Math.min(rowCount, top + rowsOnShow) <= start + rows.length;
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
  const { rowCount, changeRows } = outline;
  const panesId = useId();
  const viewport = useViewport(outline, startRow);
  const { selected } = viewport;
  const { data: window, error } = useRowWindow(source, viewport.top);
  const isReady = window !== undefined && covers(window, viewport, rowCount);
  const currentRow = window && viewport.current && window.rows[viewport.current.row - window.start];
  const sides = actualOnly ? ACTUAL_SIDE : BOTH_SIDES;

  // The editors would stop at the ends of the rows that happen to be loaded.
  function jumpToEnds(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || (event.key !== 'Home' && event.key !== 'End')) return;
    event.preventDefault();
    event.stopPropagation();
    viewport.jumpTo(event.key === 'Home' ? 0 : rowCount - 1);
  }

  return (
    <section className="viewer" aria-label="Side by side">
      {!actualOnly && (
        <Groups groups={outline.summary.groups} onChoose={({ first }) => viewport.jumpTo(changeRows[first] ?? 0)} />
      )}
      <div className="pane-titles">
        {sides.map((side) => (
          <div key={side}>
            <strong>{titles[side]}</strong>
            {side === 'actual' && !actualOnly && changeRows.length > 0 && (
              <Stepper changeRows={changeRows} viewport={viewport} />
            )}
          </div>
        ))}
      </div>
      <div className="viewer-body">
        <div id={panesId} className="panes" aria-busy={!isReady} onKeyDownCapture={jumpToEnds}>
          <Panes sides={sides} rowCount={rowCount} window={window} viewport={viewport} />
          {!isReady && (
            <div className="panes-cover">
              {error ? <Failure title="Could not load these rows" error={error} /> : <Loading what="rows" />}
            </div>
          )}
        </div>
        <ScrollMap
          controls={panesId}
          outline={actualOnly ? { ...outline, changeRows: [] } : outline}
          viewport={viewport}
        />
      </div>
      {(!actualOnly || rowActions) && (
        <section className="viewer-footer" aria-label="Chosen row">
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
  const { source, startLine } = props;
  const query = useQuery({
    queryKey: ['comparison', source.key, 'outline', startLine],
    queryFn: async ({ signal }) => ({
      outline: await source.outline(signal),
      startRow: startLine ? await source.locate({ unit: 'line', number: startLine }, signal) : undefined,
    }),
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
          <Rows key={`${source.key} ${startLine}`} {...props} outline={outline} startRow={startRow} />
        )
      }
    </Loaded>
  );
}
