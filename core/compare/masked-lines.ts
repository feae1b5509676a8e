import type { LineStyle } from './line-frame.ts';
import { Lines } from './lines.ts';
import { alignmentKey } from './masking.ts';
import type { Rules } from './rules.ts';
import type { TextFile } from './text-file.ts';

/** Indexes a file so that lines which differ only under the masks have the same hash. */
export function maskedLines(file: TextFile, style: LineStyle, rules: Rules): Lines {
  const lines = new Lines(file, style, { hashed: true });
  rules.survey(
    { path: file.source.path, rowCount: lines.count, text: (line) => lines.text(line) },
    (line, text, spans) => lines.rehash(line, alignmentKey(text, spans)),
  );
  return lines;
}
