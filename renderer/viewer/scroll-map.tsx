import { type PointerEvent, type ReactNode, useMemo, useRef } from 'react';
import type { ViewOutline } from '../../core/api/contract.ts';
import { countBefore } from './differences.ts';
import type { Viewport } from './use-viewport.ts';

const MOST_BANDS = 400;

/** One SVG path, a unit high for each band of rows that holds a difference. */
function bandsPath({ changeRows, rowCount }: ViewOutline, bands: number): string {
  const changesBefore = (band: number): number => countBefore(changeRows, (band * rowCount) / bands);
  return Array.from({ length: bands }, (_, band) =>
    changesBefore(band + 1) > changesBefore(band) ? `M0 ${band}h1v1h-1z` : '',
  ).join('');
}

interface ScrollMapProps {
  readonly controls: string;
  readonly outline: ViewOutline;
  readonly viewport: Viewport;
}

/** The scroll bar of the whole comparison. It is drawn, since no element can be as tall as a million rows. */
export function ScrollMap({ controls, outline, viewport: { top, rowsOnShow, scrollTo } }: ScrollMapProps): ReactNode {
  const bands = Math.min(MOST_BANDS, outline.rowCount);
  const path = useMemo(() => bandsPath(outline, bands), [outline, bands]);
  const thumb = useRef<HTMLDivElement>(null);
  /** Pixels from the thumb's top to where it is held. */
  const grip = useRef(0);
  const lastTop = Math.max(0, outline.rowCount - rowsOnShow);
  const share = `${lastTop === 0 ? 0 : (100 * top) / lastTop}%`;
  const keyTargets: Readonly<Record<string, number>> = {
    ArrowUp: top - 1,
    ArrowDown: top + 1,
    PageUp: top - rowsOnShow,
    PageDown: top + rowsOnShow,
    Home: 0,
    End: lastTop,
  };

  function drag({ currentTarget: track, clientY, pointerId }: PointerEvent): void {
    const { y, height } = track.getBoundingClientRect();
    const travel = height - (thumb.current?.offsetHeight ?? 0);
    if (track.hasPointerCapture(pointerId) && travel > 0) scrollTo(((clientY - y - grip.current) / travel) * lastTop);
  }

  return (
    <div
      className="scroll-map"
      role="scrollbar"
      tabIndex={0}
      aria-label="Rows"
      aria-controls={controls}
      aria-valuemin={0}
      aria-valuemax={Math.ceil(lastTop)}
      aria-valuenow={Math.ceil(top)}
      onKeyDown={({ key }) => scrollTo(keyTargets[key] ?? top)}
      onPointerMove={drag}
      onPointerDown={(event) => {
        const { y, height } = thumb.current?.getBoundingClientRect() ?? new DOMRect();
        grip.current = event.target === thumb.current ? event.clientY - y : height / 2;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag(event);
      }}
    >
      <svg
        aria-hidden="true"
        viewBox={`0 0 1 ${bands}`}
        preserveAspectRatio="none"
        style={{ height: `${100 * Math.min(1, outline.rowCount / rowsOnShow)}%` }}
      >
        <path d={path} />
      </svg>
      {lastTop > 0 && (
        <div
          ref={thumb}
          className="thumb"
          style={{ top: share, translate: `0 -${share}`, height: `${(100 * rowsOnShow) / outline.rowCount}%` }}
        />
      )}
    </div>
  );
}
