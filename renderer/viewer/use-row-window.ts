import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ComparisonSource, RowWindow } from './source.ts';

/** More than the tallest display shows. */
const BLOCK_ROWS = 200;
const WINDOW_BLOCKS = 3;

/** Loads the block of rows that `top` is in and one on each side, and forgets all others. */
export function useRowWindow(source: ComparisonSource, top: number): UseQueryResult<RowWindow> {
  const start = Math.max(0, Math.floor(top / BLOCK_ROWS) - 1) * BLOCK_ROWS;
  return useQuery({
    queryKey: ['comparison', source.key, start],
    queryFn: async ({ signal }) => ({ start, rows: await source.rows(start, BLOCK_ROWS * WINDOW_BLOCKS, signal) }),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}
