import type { Stretch } from '../../core/api/contract.ts';
import { countBefore } from './differences.ts';

/** Rows left on show on each side of a difference. */
const CONTEXT_ROWS = 3;
/** Folding fewer would save less than it costs to open. */
const FEWEST_FOLDED = 8;

export const around = (row: number): Stretch => ({ start: row - CONTEXT_ROWS, count: 2 * CONTEXT_ROWS + 1 });

/** A row of the comparison, or a fold that begins with it. */
export interface Slot {
  readonly row: number;
  /** How many rows the fold hides. */
  readonly folded?: number;
}

/** Which rows are folded away. A `row` counts in the whole comparison; a `place` counts what is drawn, a fold as one. */
export class Folds {
  readonly placeCount: number;
  readonly #folds: Stretch[] = [];
  readonly #firstRows: number[] = [];
  readonly #places: number[] = [];

  /** Folds all but the differences and the `opened` stretches. */
  constructor(rowCount: number, changeRows: readonly number[], opened: readonly Stretch[]) {
    const kept = [...changeRows.map(around), ...opened].sort((a, b) => a.start - b.start);
    let [from, saved] = [0, 0];
    for (const { start, count } of [...kept, { start: rowCount, count: 0 }]) {
      const gap = Math.min(start, rowCount) - from;
      if (gap >= FEWEST_FOLDED) {
        this.#folds.push({ start: from, count: gap });
        this.#firstRows.push(from);
        this.#places.push(from - saved);
        saved += gap - 1;
      }
      from = Math.max(from, start + count);
    }
    this.placeCount = rowCount - saved;
  }

  hides(row: number): boolean {
    return this.at(this.placeOf(row)).folded !== undefined;
  }

  placeOf(row: number): number {
    const before = countBefore(this.#firstRows, row + 1) - 1;
    const [fold, place = 0] = [this.#folds[before], this.#places[before]];
    return fold ? place + Math.max(0, row - (fold.start + fold.count - 1)) : row;
  }

  at(place: number): Slot {
    const before = countBefore(this.#places, place + 1) - 1;
    const [fold, own = 0] = [this.#folds[before], this.#places[before]];
    if (fold === undefined) return { row: place };
    return place === own ? { row: fold.start, folded: fold.count } : { row: fold.start + fold.count - 1 + place - own };
  }

  slots(start: number, count: number): Slot[] {
    return Array.from({ length: Math.min(count, this.placeCount - start) }, (_, step) => this.at(start + step));
  }
}

/** The rows that must be loaded to draw these slots. */
export function stretchesOf(slots: readonly Slot[]): Stretch[] {
  const stretches: { start: number; count: number }[] = [];
  for (const { row, folded } of slots) {
    if (folded) continue;
    const last = stretches.at(-1);
    if (last && last.start + last.count === row) last.count++;
    else stretches.push({ start: row, count: 1 });
  }
  return stretches;
}
