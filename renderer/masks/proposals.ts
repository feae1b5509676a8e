import type { MaskRule } from '../../core/api/contract.ts';
import type { Selected } from '../viewer/source.ts';

/** Up to three words just before the selection, with no digits among them. */
const LABEL = /(?:[A-Za-z][A-Za-z.#/-]* ){0,2}[A-Za-z][A-Za-z.#/-]* ?[:=]? *$/;
/** The comparison names a field by its position where it has no heading. */
const POSITION = /^(spacing at )?columns? \d|^carriage control$/;

function generalised(text: string): string {
  return text
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/(\d[\d,]*\\\.\d\d\b(?!\\\.\d))|\d+/g, (_, amount) => (amount ? '[\\d,]+\\.\\d+' : '\\d+'))
    .replace(/ {2,}/g, ' +');
}

/** Rules that would cover a selection, the likeliest first. */
export function proposalsFor({ row, side, start, endExclusive, column }: Selected): MaskRule[] {
  if (column !== undefined) return [{ option: 'mask-field', value: column }];
  const text = row[side]?.text ?? '';
  const chosen = text.slice(start, endExclusive);
  const value = chosen.trim();
  const columns: MaskRule = { option: 'mask-columns', value: `${start + 1}-${endExclusive}` };
  if (value === '') return [columns];
  const label = /[A-Za-z]{2}.*\d/.test(value)
    ? ''
    : (LABEL.exec(text.slice(0, start + chosen.indexOf(value)))?.[0] ?? '');
  const pattern: MaskRule = { option: 'mask', value: generalised(label + value) };
  const fields = (row.fields ?? [])
    .filter((field) => field[side] !== '' && !POSITION.test(field.name))
    .filter((field) => field[side].includes(value) || value.includes(field[side]));
  const [field] = fields.filter((each) => each[side] === value).concat(fields);
  return field ? [{ option: 'mask-field', value: field.name }, pattern, columns] : [pattern, columns];
}
