import type { ViewOutline } from '../../core/api/contract.ts';
import type { ComparisonSource } from './source.ts';

/** A line of the actual file, or the first change of a group; `rest` is the changes in no group. */
export type Opening = { readonly line: number } | { readonly part: number | 'rest' };

export async function rowToOpenAt(
  opening: Opening,
  source: ComparisonSource,
  { changeRows, summary }: ViewOutline,
  signal: AbortSignal,
): Promise<number | undefined> {
  if ('line' in opening) return source.locate({ unit: 'line', number: opening.line }, signal);
  if (opening.part !== 'rest') return changeRows[summary.groups[opening.part]?.first ?? 0];
  const groups = await Promise.all(summary.groups.map((_, group) => source.changeRowsOf({ group }, signal)));
  const inGroups = new Set(groups.flat());
  return changeRows.find((row) => !inGroups.has(row));
}
