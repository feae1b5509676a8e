/** Pairing rows that may come in any order, for every kind that takes a key. */
import type { Matching } from './align/any-order.ts';
import { UNMATCHED } from './align/myers.ts';
import type { Pair } from './document.ts';
import type { Ledger } from './ledger.ts';
import { NO_ROW } from './runs.ts';

/** Rows that share a key are weighed against each other up to this many pairs, and past it pair off in order. */
const MOST_WEIGHED_PAIRS = 400;
const FURNITURE = 'page breaks';

export interface KeyedRows {
  readonly rows: Int32Array;
  keyOf(row: number): string;
}

function byKey({ rows, keyOf }: KeyedRows): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (groups.get(key)?.push(row) === undefined) groups.set(key, [row]);
  }
  return groups;
}

/** Joins rows with the same key, the nearest first, and says how many keys left a choice. */
export function joinByKey(
  matching: Matching,
  [golden, actual]: Pair<KeyedRows>,
  distance: (golden: number, actual: number) => number,
): number {
  const others = byKey(actual);
  let repeatedKeys = 0;
  for (const [key, left] of byKey(golden)) {
    const right = others.get(key) ?? [];
    const pairs = left.length * right.length;
    if (pairs > 1) repeatedKeys++;
    const choices =
      pairs > 1 && pairs <= MOST_WEIGHED_PAIRS
        ? left.flatMap((a) => right.map((b) => ({ a, b, cost: distance(a, b) }))).sort((x, y) => x.cost - y.cost)
        : left.slice(0, right.length).map((a, at) => ({ a, b: right[at] ?? 0 }));
    for (const { a, b } of choices)
      if (matching.actualOf[a] === UNMATCHED && matching.goldenOf[b] === UNMATCHED) matching.join(a, b);
  }
  return repeatedKeys;
}

/** Enters rows from `first` on in the golden's order. An added row follows the row that it follows in its own file. */
export function enterMatching(
  ledger: Ledger,
  { actualOf, goldenOf }: Matching,
  first: Pair<number>,
  enterPair: (golden: number, actual: number) => void,
  isFurniture: (side: 0 | 1, row: number) => boolean = () => false,
): void {
  const enterAdded = (from: number): void => {
    for (let row = from; goldenOf[row] === UNMATCHED; row++)
      if (isFurniture(1, row)) ledger.furniture(NO_ROW, row, FURNITURE);
      else ledger.added(row);
  };
  enterAdded(first[1]);
  // Marked beforehand, since in a shuffled file each look at a partner's neighbour would miss the cache.
  const precedesAdded = new Uint8Array(actualOf.length);
  for (let row = first[1] + 1; row < goldenOf.length; row++)
    if (goldenOf[row] === UNMATCHED && goldenOf[row - 1] !== UNMATCHED) precedesAdded[goldenOf[row - 1] ?? 0] = 1;
  let [previous, moved] = [UNMATCHED, 0];
  for (let row = first[0]; row < actualOf.length; row++) {
    const partner = actualOf[row] ?? UNMATCHED;
    if (partner === UNMATCHED) {
      if (isFurniture(0, row)) ledger.furniture(row, NO_ROW, FURNITURE);
      else ledger.removed(row);
      continue;
    }
    if (!isFurniture(0, row)) {
      if (partner < previous) moved++;
      previous = partner;
    }
    enterPair(row, partner);
    if (precedesAdded[row]) enterAdded(partner + 1);
  }
  if (moved > 0) ledger.excuse(['row order'], moved);
}
