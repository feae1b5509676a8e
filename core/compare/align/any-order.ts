import { type Partners, UNMATCHED } from './myers.ts';

const SCATTER = 0x9e3779b1;

export interface Hashed {
  readonly rows: Int32Array;
  readonly hashes: Int32Array;
}

/** Partners that need not ascend, and each one's way back. */
export class Matching {
  readonly actualOf: Partners;
  readonly goldenOf: Partners;

  constructor(goldenCount: number, actualCount: number) {
    this.actualOf = new Int32Array(goldenCount).fill(UNMATCHED);
    this.goldenOf = new Int32Array(actualCount).fill(UNMATCHED);
  }

  join(golden: number, actual: number): void {
    this.actualOf[golden] = actual;
    this.goldenOf[actual] = golden;
  }

  /** Joins rows that are equal, each at most once and the earliest first, so a repeated row needs its own partner. */
  joinEqual(golden: Hashed, actual: Hashed, areEqual: (golden: number, actual: number) => boolean): void {
    const shift = Math.clz32(actual.rows.length + 1);
    const heads = new Int32Array(2 ** (32 - shift)).fill(UNMATCHED);
    const next = new Int32Array(actual.rows.length);
    for (let at = next.length - 1; at >= 0; at--) {
      const bucket = Math.imul(actual.hashes[at] ?? 0, SCATTER) >>> shift;
      next[at] = heads[bucket] ?? UNMATCHED;
      heads[bucket] = at;
    }
    for (let from = 0; from < golden.rows.length; from++) {
      const [row, hash] = [golden.rows[from] ?? 0, golden.hashes[from] ?? 0];
      const bucket = Math.imul(hash, SCATTER) >>> shift;
      let before = UNMATCHED;
      let at = heads[bucket] ?? UNMATCHED;
      while (at !== UNMATCHED && !(actual.hashes[at] === hash && areEqual(row, actual.rows[at] ?? 0))) {
        before = at;
        at = next[at] ?? UNMATCHED;
      }
      if (at === UNMATCHED) continue;
      if (before === UNMATCHED) heads[bucket] = next[at] ?? UNMATCHED;
      else next[before] = next[at] ?? UNMATCHED;
      this.join(row, actual.rows[at] ?? 0);
    }
  }
}
