import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { type Folds, stretchesOf } from './folds.ts';
import type { ComparisonSource, RowWindow, ShownRow } from './source.ts';
import type { Viewport } from './use-viewport.ts';

/** More than the tallest display shows. */
const BLOCK_ROWS = 150;
const WINDOW_BLOCKS = 3;

async function load(source: ComparisonSource, folds: Folds, start: number, signal: AbortSignal): Promise<ShownRow[]> {
  const slots = folds.slots(start, BLOCK_ROWS * WINDOW_BLOCKS);
  const rows = await source.rows(stretchesOf(slots), signal);
  let next = 0;
  return slots.map((slot) => {
    const row = slot.folded ? ({ state: 'same' } as const) : rows[next++];
    if (row === undefined) throw new Error('The comparison has changed. Open it again.');
    return { ...row, ...slot };
  });
}

/** Loads the block of rows that the view's top is in and one on each side, and forgets all others. */
export function useRowWindow(source: ComparisonSource, { top, folds, foldsKey }: Viewport): UseQueryResult<RowWindow> {
  const start = Math.max(0, Math.floor(top / BLOCK_ROWS) - 1) * BLOCK_ROWS;
  return useQuery({
    queryKey: ['comparison', source.key, foldsKey, start],
    queryFn: async ({ signal }) => ({ start, foldsKey, rows: await load(source, folds, start, signal) }),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}
