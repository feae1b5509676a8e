/** For each place in the first sequence, its place in the second, or `UNMATCHED`. Matches ascend. */
export type Partners = Int32Array;
export const UNMATCHED = -1;

export interface Effort {
  readonly edits: number;
  readonly steps: number;
}

interface Path {
  /** How far into each sequence the path got: to both ends, unless the effort ran out. */
  readonly x: number;
  readonly y: number;
  readonly steps: number;
  /** Calls back with each stretch of equal values. */
  trace(onMatch: (x: number, y: number, count: number) => void): void;
}

/** Whether a path comes across from the slot before in the last front, rather than down from the slot above. */
function comesAcross(down: number, across: number, diagonal: number, n: number, m: number): boolean {
  return across !== UNMATCHED && across < n && (across >= down || down - diagonal > m);
}

/**
 * Myers' greedy search (1986): O((N + M) D) time and O(D²) space for D edits. Front d holds, for each diagonal
 * x - y = 2 slot - d, the furthest x that d edits reach. Unlike the paper's, it can give up and return its best path.
 */
export function shortestPath(a: Int32Array, b: Int32Array, effort: Effort): Path {
  const n = a.length;
  const m = b.length;
  const fronts: Int32Array[] = [];
  let previous = Int32Array.of(0);
  let steps = 0;
  let bestReach = -1;
  let bestEdits = 0;
  let bestSlot = 0;
  for (let edits = 0; bestReach < n + m && edits <= effort.edits && (edits < 2 || steps < effort.steps); edits++) {
    const front = new Int32Array(edits + 1).fill(UNMATCHED);
    for (let slot = 0; slot <= edits && bestReach < n + m; slot++) {
      const diagonal = 2 * slot - edits;
      const down = slot < previous.length ? (previous[slot] ?? UNMATCHED) : UNMATCHED;
      const across = slot > 0 ? (previous[slot - 1] ?? UNMATCHED) : UNMATCHED;
      const isAcross = comesAcross(down, across, diagonal, n, m);
      if (!isAcross && (down === UNMATCHED || down - diagonal > m)) continue;
      const start = isAcross ? across + 1 : down;
      let x = start;
      const end = Math.min(n, m + diagonal);
      while (x < end && a[x] === b[x - diagonal]) x++;
      front[slot] = x;
      steps += x - start + 1;
      if (2 * x - diagonal > bestReach) {
        bestReach = 2 * x - diagonal;
        bestEdits = edits;
        bestSlot = slot;
      }
    }
    fronts.push(front);
    previous = front;
  }
  const x = fronts[bestEdits]?.[bestSlot] ?? 0;
  return {
    x,
    y: bestReach - x,
    steps,
    trace(onMatch): void {
      for (let edits = bestEdits, slot = bestSlot; edits >= 0; edits--) {
        const diagonal = 2 * slot - edits;
        const { [slot]: down = UNMATCHED, [slot - 1]: across = UNMATCHED } = fronts[edits - 1] ?? Int32Array.of(0);
        const isAcross = comesAcross(down, across, diagonal, n, m);
        const start = isAcross ? across + 1 : down;
        onMatch(start, start - diagonal, (fronts[edits]?.[slot] ?? 0) - start);
        if (isAcross) slot--;
      }
    },
  };
}
