import type { ViewOutline, ViewRow } from '../../compare/types.ts';
import type { ComparisonAddress } from './addresses.ts';

export interface ComparisonCalls {
  'comparisons/outline': (input: { of: ComparisonAddress }) => ViewOutline;
  'comparisons/rows': (input: { of: ComparisonAddress; start: number; count: number }) => readonly ViewRow[];
}
