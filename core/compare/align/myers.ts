/** For each place in the first sequence, its place in the second, or `UNMATCHED`. Matches ascend. */
export type Partners = Int32Array;
export const UNMATCHED = -1;

export interface Effort {
  readonly edits: number;
  readonly steps: number;
}

export interface Path {
  /** How far into each sequence the path got: to both ends, unless the effort ran out. */
  readonly x: number;
  readonly y: number;
  readonly steps: number;
  /** Calls back with each stretch of equal values. */
  trace(onMatch: (x: number, y: number, count: number) => void): void;
}

/** Where a path enters slot `slot` of a front: down from the slot of that number above, or across from the one before. */
function entryPoint(
  previous: Int32Array,
  slot: number,
  diagonal: number,
  n: number,
  m: number,
): { x: number; from: number } {
  const down = previous[slot] ?? UNMATCHED;
  const across = slot > 0 ? (previous[slot - 1] ?? UNMATCHED) : UNMATCHED;
  const canGoDown = down !== UNMATCHED && down - diagonal <= m;
  const canGoAcross = across !== UNMATCHED && across < n;
  if (canGoAcross && (!canGoDown || across >= down)) return { x: across + 1, from: slot - 1 };
  return { x: canGoDown ? down : UNMATCHED, from: slot };
}

/**
 * Myers' greedy search (1986): O((N + M) D) time and O(D²) space for D edits. Front d holds, for each diagonal
 * x - y = 2 slot - d, the furthest x that d edits reach. Unlike the paper's, it can give up and return its best path.
 */
export function shortestPath(a: Int32Array, b: Int32Array, effort: Effort): Path {
  const [n, m] = [a.length, b.length];
  const fronts: Int32Array[] = [];
  let previous = Int32Array.of(0);
  let [steps, bestReach, bestEdits, bestSlot] = [0, -1, 0, 0];
  for (let edits = 0; bestReach < n + m && edits <= effort.edits && (edits < 2 || steps < effort.steps); edits++) {
    const front = new Int32Array(edits + 1).fill(UNMATCHED);
    for (let slot = 0; slot <= edits && bestReach < n + m; slot++) {
      const diagonal = 2 * slot - edits;
      const start = entryPoint(previous, slot, diagonal, n, m).x;
      if (start === UNMATCHED) continue;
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
        const entry = entryPoint(fronts[edits - 1] ?? Int32Array.of(0), slot, diagonal, n, m);
        onMatch(entry.x, entry.x - diagonal, (fronts[edits]?.[slot] ?? 0) - entry.x);
        slot = entry.from;
      }
    },
  };
}
