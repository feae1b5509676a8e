import type { FileKind } from '../document.ts';
import { compareInOrder, type LineDocument } from '../in-order.ts';
import { Lines } from '../lines.ts';
import { maskedLines } from '../masked-lines.ts';
import type { Rules } from '../rules.ts';
import type { Source } from '../source.ts';
import { openText } from '../text-file.ts';

function textDocument(lines: Lines, rules: Rules): LineDocument {
  return {
    lines,
    rowCount: lines.count,
    parts: new Uint8Array(lines.count),
    paddingIsData: true,
    reading: null,
    entry: (row) => ({ line: row + 1, text: lines.text(row), role: 'detail' }),
    excusedSpans: (row, text) => rules.maskedSpans(text, row),
  };
}

function read(source: Source, rules: Rules): LineDocument {
  return textDocument(maskedLines(openText(source), 'exact', rules), rules);
}

/** Any file of lines. Every character but the line end is data. */
export const textKind: FileKind = {
  recognises: () => true,
  read,
  restore: (source, rules) => textDocument(new Lines(openText(source), 'exact', { hashed: false }), rules),
  compare: ([golden, actual], rules) => compareInOrder([read(golden, rules), read(actual, rules)], rules),
};
