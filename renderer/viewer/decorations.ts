import type { Mark, ViewRow } from '../../core/api/contract.ts';
import type { editor } from './monaco.ts';
import type { RowWindow, Side } from './source.ts';

const CONTROL_PICTURES = 0x2400;
const FIRST_PRINTABLE = 0x20;

/** One editor line for each row. What an editor would take for a line end becomes a symbol of the same length. */
export function textOf(row: ViewRow, side: Side): string {
  return (row[side]?.text ?? '').replace(/[\r\n\u0085\u2028\u2029\ufeff]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < FIRST_PRINTABLE ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}

function span(line: number, start: number, endExclusive: number): editor.IModelDeltaDecoration['range'] {
  return { startLineNumber: line, endLineNumber: line, startColumn: start + 1, endColumn: endExclusive + 1 };
}

function decorateRow(row: ViewRow, side: Side, line: number): editor.IModelDeltaDecoration[] {
  const own = row[side];
  const look = own === undefined ? 'absent' : row.state;
  const marks = (own?.marks ?? []).map((mark) => ({
    range: span(line, mark.start, mark.endExclusive),
    options: { inlineClassName: mark.rule === undefined ? 'mark-differs' : 'mark-excused' },
  }));
  const rules = [...new Set(own?.marks.flatMap(({ rule }) => rule ?? []))];
  const end = own?.text.length ?? 0;
  const after = { content: `  ≈ ${rules.join(', ')}`, inlineClassName: 'rule-note' };
  const note = rules.length > 0 ? [{ range: span(line, end, end), options: { after, showIfCollapsed: true } }] : [];
  if (look === 'same') return marks;
  const options = { isWholeLine: true, className: `row-${look}`, linesDecorationsClassName: `sign sign-${look}` };
  return [{ range: span(line, 0, 0), options }, ...marks, ...note];
}

export function decorate({ rows }: RowWindow, side: Side): editor.IModelDeltaDecoration[] {
  return rows.flatMap((row, index) => (row.folded ? [] : decorateRow(row, side, index + 1)));
}

export function hitsIn(text: string, found: string | undefined): Mark[] {
  if (!found) return [];
  const literal = new RegExp(found.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  return [...text.matchAll(literal)].map(({ index }) => ({ start: index, endExclusive: index + found.length }));
}

export function decorateCurrent(line: number, hits: readonly Mark[]): editor.IModelDeltaDecoration[] {
  return [
    { range: span(line, 0, 0), options: { isWholeLine: true, className: 'row-current' } },
    ...hits.map(({ start, endExclusive }) => ({
      range: span(line, start, endExclusive),
      options: { inlineClassName: 'mark-found' },
    })),
  ];
}
