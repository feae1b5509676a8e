/** Finds what belongs to the printed page and not to the plan: the cover, page headers and the table of contents. */
import type { Line } from './lines.ts';
import { isInstruction, isLabel, isMessage, jobOfHeading } from './shapes.ts';

const PAGE_NUMBER = /^\s*(?:page \d+(?: of \d+)?|- ?\d+ ?-)$/i;
const CONTENTS = /^(?:table of )?contents:?$/i;
const CONTENTS_ENTRY = /(?:\.{3} ?| {2})\d{1,3}$|\]\(#[^)]*\)$/;
const LONGEST_HEADER = 5;

const keyOf = ({ text }: Line): string => text.trim().toLowerCase();

function contentsIn(lines: readonly Line[]): Line[] {
  const start = lines.findIndex(({ text }) => CONTENTS.test(text.trim()));
  if (start < 0) return [];
  const end = lines.findIndex(({ text }, at) => at > start && !CONTENTS_ENTRY.test(text) && !PAGE_NUMBER.test(text));
  return end > start + 1 ? lines.slice(start, end) : [];
}

/** The labels before the first sentence, but for the last: that one is the first section's heading. */
function coverOf(lines: readonly Line[]): Line[] {
  const end = lines.findIndex(
    (line, at) =>
      !isLabel(line) || jobOfHeading(line) || (at > 0 && isInstruction(line) && / (?:the\b|[a-z]{4})/.test(line.text)),
  );
  const labels = lines.slice(0, Math.max(end, 0));
  const next = lines[end];
  if (next && jobOfHeading(next)) return labels;
  const last = labels.at(-1);
  return labels.length > 1 && last?.startsParagraph && !next?.cells ? labels.slice(0, -1) : labels;
}

function headersIn(body: readonly Line[], cover: readonly Line[]): Set<Line> {
  const onCover = new Set(cover.map(keyOf));
  const mayGo = (line: Line): boolean =>
    isLabel(line) && !jobOfHeading(line) && !isMessage(line.text) && (onCover.has(keyOf(line)) || !isInstruction(line));
  const numbers = new Set(body.filter((line) => !line.isCode && PAGE_NUMBER.test(line.text)));
  const seeds = new Set(body.filter((line) => numbers.has(line) || (mayGo(line) && onCover.has(keyOf(line)))));
  const touches = (set: ReadonlySet<Line | undefined>, at: number): boolean =>
    set.has(body[at - 1]) || set.has(body[at + 1]);

  // A label that recurs, and only ever at the edge of a page, is part of the header.
  const places = new Map<string, number[]>();
  for (const [at, line] of body.entries())
    if (mayGo(line)) places.set(keyOf(line), [...(places.get(keyOf(line)) ?? []), at]);
  const likely = new Set(seeds);
  for (const found of places.values())
    if (found.length > 1 && found.every((at) => touches(seeds, at) || body[at]?.startsPage))
      for (const at of found) likely.add(body[at] as Line);

  const headers = new Set(
    body.filter((line, at) => likely.has(line) && (numbers.has(line) || line.startsPage || touches(likely, at))),
  );
  // So is a short paragraph of labels that starts with the page number.
  for (const [at, line] of body.entries()) {
    if (!numbers.has(line) || !line.startsParagraph) continue;
    const after = body.slice(at + 1, at + 1 + LONGEST_HEADER);
    const rest = after.slice(
      0,
      Math.max(
        after.findIndex(({ startsParagraph }) => startsParagraph),
        0,
      ),
    );
    if (rest.every((each) => mayGo(each) && !/^[A-Z\d]+$/.test(each.text))) for (const each of rest) headers.add(each);
  }
  return headers;
}

export function withoutFurniture(lines: readonly Line[]): Record<'cover' | 'body' | 'leftOut', readonly Line[]> {
  const contents = new Set(contentsIn(lines));
  const rest = lines.filter((line) => !contents.has(line));
  const cover = coverOf(rest);
  const headers = headersIn(rest.slice(cover.length), cover);
  return {
    cover: cover.filter(({ text }) => !PAGE_NUMBER.test(text)),
    body: rest.slice(cover.length).filter((line) => !headers.has(line)),
    leftOut: lines.filter((line) => contents.has(line) || headers.has(line) || PAGE_NUMBER.test(line.text)),
  };
}
