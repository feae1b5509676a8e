/** Turns what s3270 shows of its buffer into a screen. The buffer holds passwords, and none leaves this file. */
import { type Position, SCREEN_ROWS, type Screen, type ScreenField } from '../driver.ts';

const COLUMNS = 80;
const CELLS = SCREEN_ROWS * COLUMNS;
const PROTECTED = 0x20;
const DISPLAY = 0x0c;
const BRIGHT = 0x08;
const NULL = '00';

const addressOf = ({ row, column }: Position): number => row * COLUMNS + column;

const positionOf = (address: number): Position => ({
  row: Math.floor(address / COLUMNS) % SCREEN_ROWS,
  column: address % COLUMNS,
});

/** `SA` sets the colour of what follows, and fills no cell. */
function cellsOf(buffer: readonly string[]): string[] {
  return buffer.flatMap((row) => row.trim().split(/ +/)).filter((token) => !token.startsWith('SA('));
}

/** The written part of each row of a protected stretch. The nulls around it are only the gap before the next field. */
function writtenParts(cells: readonly string[], start: number, end: number): [number, number][] {
  const parts = new Map<number, [number, number]>();
  for (let address = start; address < end; address++) {
    if (cells[address % CELLS] === NULL) continue;
    const row = Math.floor(address / COLUMNS);
    parts.set(row, [parts.get(row)?.[0] ?? address, address + 1]);
  }
  return [...parts.values()];
}

function fieldsOf(cells: readonly string[], cursor: Position): ScreenField[] {
  const marks = cells.flatMap((cell, address) => {
    if (!cell.startsWith('SF(')) return [];
    return { address, attribute: Number.parseInt(/c0=(\w\w)/.exec(cell)?.[1] ?? '0', 16) };
  });
  const [first] = marks;
  // A screen with no fields, as after Clear, takes text at the cursor.
  if (!first) return [{ ...cursor, length: COLUMNS - cursor.column, input: true, hidden: false, bright: false }];
  const fields = marks.flatMap(({ address, attribute }, index) => {
    const [start, end] = [address + 1, marks[index + 1]?.address ?? first.address + CELLS];
    const display = attribute & DISPLAY;
    const kind = { input: !(attribute & PROTECTED), hidden: display === DISPLAY, bright: display === BRIGHT };
    const parts: [number, number][] = kind.input ? [[start, end]] : writtenParts(cells, start, end);
    return parts.map(([from, to]) => ({ ...positionOf(from), length: to - from, ...kind }));
  });
  return fields.filter(({ length }) => length > 0).sort((one, other) => addressOf(one) - addressOf(other));
}

/** `shown` is the answer to `Ascii`, and `buffer` the answer to `ReadBuffer`. */
export function screenOf(shown: readonly string[], buffer: readonly string[], cursor: Position): Screen {
  const fields = fieldsOf(cellsOf(buffer), cursor);
  const rows = shown.map((line) => [...line.padEnd(COLUMNS)]);
  for (const field of fields.filter(({ hidden }) => hidden))
    for (let offset = 0; offset < field.length; offset++) {
      const { row, column } = positionOf(addressOf(field) + offset);
      rows[row]?.fill(' ', column, column + 1);
    }
  return { lines: rows.map((row) => row.join('')), fields, cursor };
}

/** For a character that the code page lacks, s3270 types nothing, or a graphic (`GE`) that the host reads as another. */
export function holdsText(ascii: readonly string[], ebcdic: readonly string[], start: Position, text: string): boolean {
  const [characters, codes] = [cellsOf(ascii), cellsOf(ebcdic)];
  return [...text].every((character, offset) => {
    const address = (addressOf(start) + offset) % CELLS;
    return characters[address] === Buffer.from(character).toString('hex') && !codes[address]?.startsWith('GE(');
  });
}
