export const CARD_WIDTH = 80;

/** Each field's first and last column, counting from 1 as a keypunch form does. */
export type Layout<Name extends string = string> = Readonly<Record<Name, readonly [number, number]>>;

export function readFields<Name extends string>(layout: Layout<Name>, record: string): Record<Name, string> {
  const fields = Object.entries<readonly [number, number]>(layout).map(([name, [first, last]]) => [
    name,
    record.slice(first - 1, last).trim(),
  ]);
  return Object.fromEntries(fields);
}

/** False if anything is punched outside the fields, as when a hand edit has pushed the rest of a card along. */
export function fitsLayout(layout: Layout, record: string): boolean {
  const spans = Object.values(layout);
  const punched = record.trimEnd();
  // A tab stands for an unknown number of columns, even inside a field.
  if (punched.includes('\t')) return false;
  return [...punched.matchAll(/[^ ]/g)].every(({ index }) =>
    spans.some(([first, last]) => index >= first - 1 && index < last),
  );
}
