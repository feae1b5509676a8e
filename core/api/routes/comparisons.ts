import { z } from 'zod';
import type { Routes } from '../route.ts';
import { comparisonAddress } from './addresses.ts';

const MOST_ROWS_PER_CALL = 2000;

export const comparisonRoutes: Routes<'comparisons'> = {
  'comparisons/outline': {
    input: z.strictObject({ of: comparisonAddress }),
    answer: (input, session) => session.viewWorker.perform('outline', { ...session.sources(), ...input }),
  },
  'comparisons/rows': {
    input: z.strictObject({
      of: comparisonAddress,
      start: z.int().min(0),
      count: z.int().min(0).max(MOST_ROWS_PER_CALL),
    }),
    answer: (input, session) => session.viewWorker.perform('rows', { ...session.sources(), ...input }),
  },
};
