import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Stretch } from '../../core/api/contract.ts';
import { type Folds, stretchesOf } from './folds.ts';
import type { ComparisonSource, RowWindow, ShownRow } from './source.ts';
import type { Viewport } from './use-viewport.ts';

/** A block is the rows on show, rounded up to this. Larger ones make each jump slower. */
const BLOCK_STEP = 50;
const WINDOW_BLOCKS = 3;

async function load(
  source: ComparisonSource,
  folds: Folds,
  { start, count }: Stretch,
  signal: AbortSignal,
): Promise<ShownRow[]> {
  const slots = folds.slots(start, count);
  const rows = await source.rows(stretchesOf(slots), signal);
  let next = 0;
  return slots.map((slot) => {
    const row = slot.folded ? ({ state: 'same' } as const) : rows[next++];
    if (row === undefined) throw new Error('The comparison has changed. Open it again.');
    return { ...row, ...slot };
  });
}

/** Loads the block of rows that the view's top is in and one on each side, and forgets all others. */
export function useRowWindow(
  source: ComparisonSource,
  { top, rowsOnShow, folds, foldsKey }: Viewport,
): UseQueryResult<RowWindow> {
  const block = Math.ceil(rowsOnShow / BLOCK_STEP) * BLOCK_STEP;
  const start = Math.max(0, Math.floor(top / block) - 1) * block;
  const count = block * WINDOW_BLOCKS;
  return useQuery({
    queryKey: ['comparison', source.key, foldsKey, start, count],
    queryFn: async ({ signal }) => ({ start, foldsKey, rows: await load(source, folds, { start, count }, signal) }),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}
