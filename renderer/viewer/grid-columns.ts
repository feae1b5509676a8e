import type { GridShape } from '../../core/api/contract.ts';
import type { GridCell } from './cells.ts';

/** Widths are in characters. */
const PADDING = 3;
const KEY_ICON = 2;
const WIDEST = 70;
const BLANK = '(blank)'.length;
const ARROW = 3;

export interface GridColumn {
  readonly name: string;
  /** Its place in the file's order. */
  readonly at: number;
  readonly width: number;
  /** For a key: how far from the left edge it is frozen. */
  readonly left?: number;
}

function lengthOf(cell: GridCell | undefined): number {
  if (cell?.was === undefined) return cell?.value.length ?? 0;
  return (cell.was.length || BLANK) + ARROW + (cell.value.length || BLANK);
}

/** The keys first, each column as wide as the loaded rows need. */
export function columnsOf(
  { columns, keys }: GridShape,
  rows: readonly (readonly GridCell[])[],
  gutter: number,
): GridColumn[] {
  const sized = columns.map((name, at) => {
    const heading = name.length + (keys.includes(name) ? KEY_ICON : 0);
    return {
      name,
      at,
      width: Math.min(WIDEST, Math.max(heading, ...rows.map((cells) => lengthOf(cells[at])))) + PADDING,
    };
  });
  // The last column takes what a row has beyond the named ones, which is seldom anything.
  if (sized.length > 1 && rows.every((cells) => lengthOf(cells.at(-1)) === 0)) sized.pop();
  let edge = gutter;
  const frozen = sized
    .filter(({ name }) => keys.includes(name))
    .map((column) => {
      edge += column.width;
      return { ...column, left: edge - column.width };
    });
  return [...frozen, ...sized.filter(({ name }) => !keys.includes(name))];
}
