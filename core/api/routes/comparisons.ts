import { z } from 'zod';
import type { Routes } from '../route.ts';

const MOST_ROWS_PER_CALL = 2000;

const address = z.strictObject({ kind: z.literal('output'), run: z.string(), step: z.string(), output: z.string() });

export const comparisonRoutes: Routes<'comparisons'> = {
  'comparisons/outline': {
    input: z.strictObject({ of: address }),
    answer: (input, { viewWorker, workspace }) => viewWorker.perform('outline', { workspace, ...input }),
  },
  'comparisons/rows': {
    input: z.strictObject({ of: address, start: z.int().min(0), count: z.int().min(0).max(MOST_ROWS_PER_CALL) }),
    answer: (input, { viewWorker, workspace }) => viewWorker.perform('rows', { workspace, ...input }),
  },
};
