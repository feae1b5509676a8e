import { UnfoldVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '../../core/words.ts';
import type { Viewport } from './use-viewport.ts';

/** A bar across the view for each fold on show. It lies over the rows, so it stays put when they scroll sideways. */
export function FoldBars({ viewport, rowHeight }: { viewport: Viewport; rowHeight: number }): ReactNode {
  const { folds, top, rowsOnShow, current } = viewport;
  const first = Math.floor(top);
  return (
    <div
      className="fold-bars"
      style={{ height: rowsOnShow * rowHeight }}
      onWheel={({ deltaY }) => viewport.scrollTo(top + deltaY / rowHeight)}
    >
      {folds.slots(first, Math.ceil(rowsOnShow) + 1).map(
        ({ row, folded }, step) =>
          folded && (
            <button
              key={row}
              type="button"
              data-current={current?.row === row}
              style={{ top: Math.round((first + step - top) * rowHeight), height: rowHeight }}
              onClick={() => viewport.unfold({ start: row, count: folded })}
            >
              <UnfoldVertical />
              Show {plural(folded, 'row')}
              <span>(the same or excused)</span>
            </button>
          ),
      )}
    </div>
  );
}
