import type { FilePlace, Sought, Stretch, Subject, ViewOutline, ViewRow } from '../../core/api/contract.ts';

/** All that the viewer knows of where its comparison comes from. */
export interface ComparisonSource {
  /** The same key always gives the same rows. */
  readonly key: string;
  outline(signal: AbortSignal): Promise<ViewOutline>;
  rows(start: number, count: number, signal: AbortSignal): Promise<readonly ViewRow[]>;
  locate(place: FilePlace, signal: AbortSignal): Promise<number | undefined>;
  search(sought: Sought, within: Stretch, backwards: boolean, signal: AbortSignal): Promise<number | undefined>;
  changeRowsOf(subject: Subject, signal: AbortSignal): Promise<readonly number[]>;
}

/** The rows that are loaded: a stretch round those on show. */
export interface RowWindow {
  readonly start: number;
  readonly rows: readonly ViewRow[];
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
