import type { FilePlace, Sought, Stretch, Subject, ViewOutline, ViewRow } from '../../core/api/contract.ts';
import type { Slot } from './folds.ts';

/** All that the viewer knows of where its comparison comes from. */
export interface ComparisonSource {
  /** The same key always gives the same rows. */
  readonly key: string;
  outline(signal: AbortSignal): Promise<ViewOutline>;
  rows(stretches: readonly Stretch[], signal: AbortSignal): Promise<readonly ViewRow[]>;
  locate(place: FilePlace, signal: AbortSignal): Promise<number | undefined>;
  search(sought: Sought, within: Stretch, backwards: boolean, signal: AbortSignal): Promise<number | undefined>;
  changeRowsOf(subject: Subject, signal: AbortSignal): Promise<readonly number[]>;
}

/** A fold has neither side. */
export type ShownRow = ViewRow & Slot;

/** The rows that are loaded: a stretch round those on show. */
export interface RowWindow {
  /** The place of the first. */
  readonly start: number;
  readonly foldsKey: string;
  readonly rows: readonly ShownRow[];
}

export type Side = 'golden' | 'actual';

/** Part of one row that the user has selected, or a whole column of a grid. */
export interface Selected {
  readonly row: ViewRow;
  readonly side: Side;
  /** In the side's text, from 0. */
  readonly start: number;
  readonly endExclusive: number;
  /** The grid's column, where one was chosen. */
  readonly column?: string;
}
