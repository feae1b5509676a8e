import { z } from 'zod';
import type { ComparisonAddress } from '../contract.ts';

export const comparisonAddress: z.ZodType<ComparisonAddress> = z.strictObject({
  kind: z.literal('output'),
  run: z.string(),
  step: z.string(),
  output: z.string(),
});
