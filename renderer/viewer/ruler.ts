const TEN = '----+----';

/** The column ruler of a mainframe editor, from a column counted from 0. Each number ends on its column. */
export function rulerText(start: number, length: number): string {
  const firstTen = Math.floor(start / 10);
  const tens = Array.from({ length: Math.ceil(length / 10) + 1 }, (_, step) => {
    const label = String((firstTen + step + 1) * 10);
    return TEN.slice(0, 10 - label.length) + label;
  });
  return tens.join('').slice(start % 10, (start % 10) + length);
}
