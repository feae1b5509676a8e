import type { ViewLine, ViewRow } from '../../core/api/contract.ts';
import type { Selected } from './source.ts';

/** One column of one row of a grid, from both sides. */
export interface GridCell {
  readonly value: string;
  /** The golden value, where it is not the same. */
  readonly was?: string;
  readonly differs: boolean;
  /** The rule that excuses the difference. */
  readonly rule?: string;
}

function startsOf(values: readonly string[]): number[] {
  let end = 0;
  return values.map(({ length }) => {
    end += length + 1;
    return end - length - 1;
  });
}

const valuesOf = (line: ViewLine | undefined): string[] => line?.text.split('\t') ?? [];

export function cellsOf({ golden, actual, fields }: ViewRow, columns: readonly string[]): GridCell[] {
  const [before, after] = [valuesOf(golden), valuesOf(actual)];
  const starts = startsOf(after);
  const changes = new Map(fields?.map((field) => [field.name, field]));
  return columns.map((column, at) => {
    const change = changes.get(column);
    if (change) return { value: change.actual, was: change.golden, differs: true };
    const [was = '', value = ''] = [before[at], after[at]];
    if (!golden || !actual) return { value: actual ? value : was, differs: false };
    const rule = actual.marks.find(({ start }) => start === starts[at])?.rule;
    return { value, ...(was !== value && { was }), differs: false, rule };
  });
}

export function selectionOf(row: ViewRow, columns: readonly string[], at: number): Selected {
  const side = row.actual ? 'actual' : 'golden';
  const values = valuesOf(row[side]);
  const start = startsOf(values)[at] ?? row[side]?.text.length ?? 0;
  return { row, side, start, endExclusive: start + (values[at]?.length ?? 0), column: columns[at] };
}
