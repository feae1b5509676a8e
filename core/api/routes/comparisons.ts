import { z } from 'zod';
import type { Routes } from '../route.ts';
import { comparisonAddress } from './addresses.ts';

const MOST_ROWS_PER_CALL = 2000;
const MOST_ROWS_PER_SEARCH = 100_000;

const stretch = z.strictObject({ start: z.int().min(0), count: z.int().min(0) });

export const comparisonRoutes: Routes<'comparisons'> = {
  'comparisons/outline': {
    input: z.strictObject({ of: comparisonAddress }),
    answer: (input, session) => session.viewWorker.perform('outline', { ...session.sources(), ...input }),
  },
  'comparisons/rows': {
    input: z
      .strictObject({
        of: comparisonAddress,
        start: z.int().min(0),
        count: z.int().min(0),
        further: z.array(stretch).readonly().optional(),
      })
      .refine(
        ({ count, further = [] }) => further.reduce((sum, more) => sum + more.count, count) <= MOST_ROWS_PER_CALL,
        `Ask for at most ${MOST_ROWS_PER_CALL} rows at a time.`,
      ),
    answer: (input, session) => session.viewWorker.perform('rows', { ...session.sources(), ...input }),
  },
  'comparisons/locate': {
    input: z.strictObject({
      of: comparisonAddress,
      place: z.strictObject({ unit: z.enum(['line', 'page']), number: z.int().min(1) }),
    }),
    answer: (input, session) => session.viewWorker.perform('locate', { ...session.sources(), ...input }),
  },
  'comparisons/search': {
    input: z.strictObject({
      of: comparisonAddress,
      sought: z.union([z.strictObject({ text: z.string().min(1) }), z.literal('excused')]),
      within: stretch.extend({ count: z.int().min(0).max(MOST_ROWS_PER_SEARCH) }),
      backwards: z.boolean(),
    }),
    answer: (input, session) => session.viewWorker.perform('search', { ...session.sources(), ...input }),
  },
  'comparisons/changes': {
    input: z.strictObject({
      of: comparisonAddress,
      subject: z.union([z.strictObject({ group: z.int().min(0) }), z.strictObject({ column: z.string() })]),
    }),
    answer: (input, session) => session.viewWorker.perform('changes', { ...session.sources(), ...input }),
  },
};
