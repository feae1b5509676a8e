import type { FilePlace, Sought, Stretch, Subject, ViewOutline, ViewRow } from '../../compare/types.ts';
import type { ComparisonAddress } from './addresses.ts';

export interface ComparisonCalls {
  'comparisons/outline': (input: { of: ComparisonAddress }) => ViewOutline;
  /** The rows of one stretch, then those of each `further` one. */
  'comparisons/rows': (input: { of: ComparisonAddress; further?: readonly Stretch[] } & Stretch) => readonly ViewRow[];
  'comparisons/locate': (input: { of: ComparisonAddress; place: FilePlace }) => { row?: number };
  'comparisons/search': (input: { of: ComparisonAddress; sought: Sought; within: Stretch; backwards: boolean }) => {
    row?: number;
  };
  'comparisons/changes': (input: { of: ComparisonAddress; subject: Subject }) => readonly number[];
}
