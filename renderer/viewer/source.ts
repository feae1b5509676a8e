import type { ViewOutline, ViewRow } from '../../core/api/contract.ts';

/** All that the viewer knows of where its comparison comes from. */
export interface ComparisonSource {
  /** The same key always gives the same rows. */
  readonly key: string;
  outline(signal: AbortSignal): Promise<ViewOutline>;
  rows(start: number, count: number, signal: AbortSignal): Promise<readonly ViewRow[]>;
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
