import { UserError } from '../../errors.ts';
import { type Charset, charsetNamed } from '../charsets.ts';
import type { Span } from '../document.ts';
import { decodeText } from '../encoding.ts';
import { gridKind } from '../grid/grid-kind.ts';
import { type Cell, type Hiding, rowBytes, type Sheet } from '../grid/sheet.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import type { CompareOptions } from '../options.ts';
import { Source } from '../source.ts';
import { type Field, type Layout, type Placement, parseLayout } from './copybook/layout.ts';
import { indexRecords, type RecordDialect, recordDialect } from './record-file.ts';
import { cellIn, numberIn, type Storage, textCell } from './values.ts';

const REST = '(outside the layout)';

interface Dialect extends RecordDialect {
  readonly byBytes: boolean;
}

function layoutOf({ layout }: CompareOptions): Layout {
  if (layout === undefined) throw new UserError('Records are read through a copybook. Name it with --layout FILE.');
  const source = Source.open(layout);
  try {
    if (source.size > LIMITS.copybookBytes)
      throw new UserError(
        `${layout} is over the limit of ${inMegabytes(LIMITS.copybookBytes)} for a copybook. Is it the right file?`,
      );
    return parseLayout(decodeText(source.bytes(0, source.size)), layout);
  } finally {
    source.close();
  }
}

/** A record whose counter is out of range is shown with every table at its largest, counter and all. */
function placementOf(layout: Layout, record: Buffer, charset: Charset): Placement {
  if (!layout.isVariable) return layout.largest;
  try {
    return layout.place((counter) => {
      const bytes = record.subarray(counter.offset, counter.offset + counter.length);
      return bytes.length < counter.length ? Number.NaN : Number(numberIn(bytes, counter, charset)?.units);
    });
  } catch (error) {
    if (error instanceof UserError) return layout.largest;
    throw error;
  }
}

const spanOf = ({ offset, length }: Field): Span => ({ start: offset, endExclusive: offset + length });

/** The bytes that no compared field holds: slack, and whatever follows the layout. */
function bytesOutside(record: Buffer, fields: readonly Field[]): Buffer {
  const parts: Buffer[] = [];
  let at = 0;
  for (const { offset, length } of fields) {
    if (offset > at) parts.push(record.subarray(at, offset));
    at = Math.max(at, offset + length);
  }
  return Buffer.concat([...parts, record.subarray(at)]);
}

function open(source: Source, dialect: Dialect, options: CompareOptions): Sheet {
  const layout = layoutOf(options);
  const index = indexRecords(source, dialect, layout);
  const charset = charsetNamed(dialect.encoding);
  const floats = options.floats === 'ieee' || (!options.floats && !charset.isEbcdic) ? 'ieee' : 'ibm';
  const storage: Storage = { charset, floats, byBytes: dialect.byBytes };
  const blank = charset.characters.indexOf(' ');
  const named = layout.largest.fields.filter((field) => !(field.isFiller && field.isRedefinition));
  const columnOf = new Map(named.map(({ name }, at) => [name, at]));

  function cells(row: number, hiding?: Hiding): (Cell | undefined)[] {
    let record = rowBytes(index, row);
    // A text transfer cuts the blanks at the end of a record.
    if (dialect.recfm === 'lines' && record.length < dialect.lrecl)
      record = Buffer.concat([record, Buffer.alloc(dialect.lrecl - record.length, blank)]);
    const { fields } = placementOf(layout, record, charset);
    if (hiding) {
      const hidden = fields.filter(({ name }) => hiding.columns.includes(columnOf.get(name) ?? -1)).map(spanOf);
      record = Buffer.from(record);
      for (const { start, endExclusive } of [...hidden, ...hiding.spans])
        record.subarray(start, endExclusive).fill(blank);
    }
    const all: (Cell | undefined)[] = [];
    for (const field of fields) {
      const at = columnOf.get(field.name);
      if (at === undefined || field.offset >= record.length) continue;
      const cell = cellIn(record.subarray(field.offset, field.offset + field.length), field, storage);
      // Across encodings, only a field's first reading says how its bytes were translated.
      all[at] = field.isRedefinition && !dialect.byBytes ? { ...cell, exact: '' } : cell;
    }
    const rest = textCell(
      bytesOutside(
        record,
        fields.filter((field) => !field.isRedefinition),
      ),
      storage,
    );
    if (rest.value !== '' && !hiding?.columns.includes(named.length)) all[named.length] = rest;
    return all;
  }

  return {
    path: source.path,
    index,
    columns: [...columnOf.keys(), REST],
    headingRows: 0,
    form: charset.characters,
    saving: { encoding: charset.name, 'record format': `${dialect.recfm} ${dialect.lrecl}` },
    warnings: [],
    line: (row) => row + 1,
    cells,
    isTotal: () => false,
    overlap(column, other): boolean {
      const [a, b] = [named[column], named[other]];
      return Boolean(a?.isRedefinition && b && a.offset < b.offset + b.length && b.offset < a.offset + a.length);
    },
  };
}

/** Fixed or variable records, read through a COBOL copybook. */
export const recordsKind = gridKind<Dialect>({
  recognises: (_, options) => options.layout !== undefined,
  dialects(sources, options): Dialect[] {
    const layout = layoutOf(options);
    const dialects = sources.map((source, side) => recordDialect(source, side, options, layout));
    const byBytes = new Set(dialects.map(({ encoding }) => charsetNamed(encoding).characters)).size === 1;
    return dialects.map((dialect) => ({ ...dialect, byBytes }));
  },
  open,
  isCompared: () => true,
});
