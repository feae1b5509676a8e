/** Decides which rows of two grids stand for each other. */
import { Aligner, adopt, eachGap, placesWhere } from '../align/aligner.ts';
import { type Hashed, Matching } from '../align/any-order.ts';
import { UNMATCHED } from '../align/myers.ts';
import { joinByKey, type KeyedRows } from '../by-key.ts';
import type { Pair } from '../document.ts';
import { hashBytes, hashText, viewOf } from '../hash.ts';
import { type Candidates, pairAlike } from '../likeness.ts';
import type { Grid } from './grid.ts';
import { judgeCells } from './judge-cells.ts';

export interface Matched {
  readonly matching: Matching;
  readonly warnings: readonly string[];
  /** Whether two joined rows are the same bytes, and those bytes mean the same. */
  areSame(golden: number, actual: number): boolean;
}

function byteComparer([golden, actual]: Pair<Grid>): Matched['areSame'] {
  if (golden.sheet.form !== actual.sheet.form) return () => false;
  const [left, right] = [golden.sheet.index, actual.sheet.index];
  const [leftView, rightView] = [viewOf(left.bytes), viewOf(right.bytes)];
  // Rows are short, and a call to Buffer.compare costs more than the loop.
  return (goldenRow, actualRow) => {
    const a = left.starts[goldenRow] ?? 0;
    const b = right.starts[actualRow] ?? 0;
    const length = (left.ends[goldenRow] ?? 0) - a;
    if (length !== (right.ends[actualRow] ?? 0) - b) return false;
    let at = 0;
    for (; at + 4 <= length; at += 4)
      if (leftView.getInt32(a + at, true) !== rightView.getInt32(b + at, true)) return false;
    for (; at < length; at++) if (leftView.getUint8(a + at) !== rightView.getUint8(b + at)) return false;
    return true;
  };
}

function freeRows(grid: Grid, partners: Int32Array): Int32Array {
  return placesWhere(grid.sheet.headingRows, grid.rowCount, (row) => partners[row] === UNMATCHED);
}

function byBytes({ sheet }: Grid, rows: Int32Array): Hashed {
  const { bytes, starts, ends } = sheet.index;
  const view = viewOf(bytes);
  const hashes = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    hashes[at] = hashBytes(view, starts[row] ?? 0, ends[row] ?? 0);
  }
  return { rows, hashes };
}

const identityOf = (grid: Grid, row: number): string => JSON.stringify(grid.identity(row));

function byIdentity(grid: Grid, rows: Int32Array): Hashed {
  return { rows, hashes: rows.map((row) => hashText(identityOf(grid, row))) };
}

/** Equal rows first, which needs no key at all; keys then pair only the few that are left. */
export function matchByKey(grids: Pair<Grid>): Matched {
  const [golden, actual] = grids;
  const matching = new Matching(golden.rowCount, actual.rowCount);
  const free = (): Pair<Int32Array> => [freeRows(golden, matching.actualOf), freeRows(actual, matching.goldenOf)];
  if (golden.sheet.form === actual.sheet.form) {
    const [left, right] = free();
    matching.joinEqual(byBytes(golden, left), byBytes(actual, right), byteComparer(grids));
  }
  const [unequalLeft, unequalRight] = free();
  const isUnequal = new Uint8Array(golden.rowCount);
  for (const row of unequalLeft) isUnequal[row] = 1;

  const keyPlaces = golden.grid.keys.map((name) => golden.grid.columns.indexOf(name));
  const keyed = (grid: Grid, rows: Int32Array): KeyedRows => ({
    rows,
    keyOf: (row) => {
      const identity = grid.identity(row);
      return JSON.stringify(keyPlaces.map((at) => identity[at]?.trim()));
    },
  });
  const stillFree = (rows: Int32Array, partners: Int32Array): Int32Array =>
    rows.filter((row) => partners[row] === UNMATCHED).sort();
  matching.joinEqual(
    byIdentity(golden, unequalLeft),
    byIdentity(actual, unequalRight),
    (a, b) => identityOf(golden, a) === identityOf(actual, b),
  );
  const [left, right] = [stillFree(unequalLeft, matching.actualOf), stillFree(unequalRight, matching.goldenOf)];
  const repeated = joinByKey(
    matching,
    [keyed(golden, left), keyed(actual, right)],
    (a, b) => judgeCells(grids, [a, b]).fields.length,
  );
  const warning = `The key ${golden.grid.keys.join(',')} is shared by differing rows ${repeated === 1 ? 'once' : `${repeated} times`}; the most alike were paired. Add a column to the key.`;
  return { matching, warnings: repeated > 0 ? [warning] : [], areSame: (row) => isUnequal[row] === 0 };
}

export function matchInOrder(grids: Pair<Grid>): Matched {
  const [golden, actual] = grids;
  const matching = new Matching(golden.rowCount, actual.rowCount);
  const hashed = golden.sheet.form === actual.sheet.form && !golden.hasMasks ? byBytes : byIdentity;
  const [left, right] = [
    hashed(golden, freeRows(golden, matching.actualOf)),
    hashed(actual, freeRows(actual, matching.goldenOf)),
  ];
  const aligner = new Aligner();
  const partners = aligner.align(left.hashes, right.hashes);
  const candidates = (grid: Grid, start: number, end: number): Candidates => ({
    length: end - start,
    key: (at) => grid.identity(grid.sheet.headingRows + start + at).join(' '),
  });
  eachGap(partners, right.rows.length, (aStart, aEnd, bStart, bEnd) => {
    const isOneForOne = aEnd - aStart === 1 && bEnd - bStart === 1 && golden.grid.columns.length <= 2;
    adopt(
      partners,
      pairAlike(candidates(golden, aStart, aEnd), candidates(actual, bStart, bEnd), aligner, !isOneForOne),
      aStart,
      bStart,
    );
  });
  for (const [at, partner] of partners.entries())
    if (partner !== UNMATCHED) matching.join(left.rows[at] ?? 0, right.rows[partner] ?? 0);
  return { matching, warnings: aligner.warnings(), areSame: byteComparer(grids) };
}
