import { z } from 'zod';
import { COMPARE_OPTIONS, type CompareOptions } from '../../compare/options.ts';
import type { ComparisonAddress } from '../contract.ts';

const VALUES = { text: z.string(), file: z.string(), list: z.array(z.string()), switch: z.boolean() };

const options: z.ZodType<CompareOptions> = z.strictObject(
  Object.fromEntries(Object.entries(COMPARE_OPTIONS).map(([name, { takes }]) => [name, VALUES[takes].optional()])),
);

export const outputAddress = z.strictObject({
  kind: z.literal('output'),
  run: z.string(),
  step: z.string(),
  output: z.string(),
});

export const filesAddress = z.strictObject({
  kind: z.literal('files'),
  golden: z.string(),
  actual: z.string(),
  options,
});

export const comparisonAddress: z.ZodType<ComparisonAddress> = z.discriminatedUnion('kind', [
  outputAddress,
  filesAddress,
  outputAddress.extend({ kind: z.literal('runs'), against: z.string() }),
]);
