/** How many of the ascending `rows` come before `row`. */
export function countBefore(rows: readonly number[], row: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rows[middle] ?? row) < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface Neighbours {
  /** From 1; absent where the row is not a difference. */
  readonly ordinal?: number;
  readonly previous?: number;
  readonly next?: number;
}

/** The differences on each side of a row, going round at the ends. */
export function neighboursOf(changeRows: readonly number[], row: number): Neighbours {
  const before = countBefore(changeRows, row);
  const isDifference = changeRows[before] === row;
  return {
    ordinal: isDifference ? before + 1 : undefined,
    previous: changeRows.at(before - 1),
    next: changeRows[isDifference ? before + 1 : before] ?? changeRows[0],
  };
}
