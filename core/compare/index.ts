import { UserError } from '../errors.ts';
import type { Document, Pair } from './document.ts';
import { detectKind, KINDS, kindNamed } from './kinds.ts';
import type { CompareOptions } from './options.ts';
import { Rules } from './rules.ts';
import { Source } from './source.ts';
import type { Comparison, ComparisonView, FilePair, Kind, Row } from './types.ts';
import { viewOf } from './view.ts';

/** Plain JSON from which `openView` draws a comparison again. */
export interface StoredComparison {
  readonly format: 1;
  readonly comparison: Comparison;
  /** Run-length coded: see runs.ts. */
  readonly alignment: readonly number[];
  /** Each file's size, and what its kind decided while reading it. */
  readonly files: Pair<{ readonly size: number; readonly reading: unknown }>;
}

export interface Compared {
  readonly comparison: Comparison;
  store(): StoredComparison;
}

/** Refuses a bad kind, pattern, range or tolerance without reading a file. */
export function checkOptions(options: CompareOptions): void {
  if (options.as !== undefined) kindNamed(options.as);
  new Rules(options);
}

function kindOf(source: Source, options: CompareOptions): Kind {
  return options.as === undefined ? detectKind(source) : kindNamed(options.as);
}

function closeAll(sources: readonly Source[]): void {
  for (const source of sources) source.close();
}

export async function compareFiles(files: FilePair, options: CompareOptions): Promise<Compared> {
  const rules = new Rules(options);
  const sources = [Source.open(files.golden), Source.open(files.actual)] as const;
  const [golden, actual] = sources;
  try {
    // The golden decides, so that a broken output cannot choose a more lenient reading for itself.
    const kind = kindOf(golden.size > 0 ? golden : actual, options);
    const ledger = KINDS[kind].compare(sources, rules);
    const comparison = ledger.close(kind, golden.equals(actual));
    return {
      comparison,
      store: () => ({
        format: 1,
        comparison,
        alignment: ledger.alignment,
        files: [
          { size: golden.size, reading: ledger.documents[0].reading },
          { size: actual.size, reading: ledger.documents[1].reading },
        ],
      }),
    };
  } finally {
    closeAll(sources);
  }
}

/** Draws the alignment that gave the verdict. `files` and `options` must be those that were compared. */
export async function openView(
  files: FilePair,
  options: CompareOptions,
  stored: StoredComparison,
): Promise<ComparisonView> {
  if (stored.format !== 1)
    throw new UserError('This comparison was stored by another version of Greenbar. Open it with that version.');
  const rules = new Rules(options);
  const kind = KINDS[kindNamed(stored.comparison.kind)];
  const sources = [Source.open(files.golden), Source.open(files.actual)] as const;
  const restore = (side: 0 | 1): Document => {
    if (sources[side].size !== stored.files[side].size)
      throw new UserError(`${sources[side].path} has changed since it was compared. Compare it again.`);
    return kind.restore(sources[side], rules, stored.files[side].reading);
  };
  try {
    return { ...viewOf(stored, [restore(0), restore(1)], rules), close: () => closeAll(sources) };
  } finally {
    closeAll(sources);
  }
}

/** Every line that is not blank. The result can be gone through more than once. */
export async function readRows(file: string, options: CompareOptions): Promise<Iterable<Row>> {
  const rules = new Rules(options);
  const source = Source.open(file);
  try {
    const document = KINDS[kindOf(source, options)].read(source, rules);
    return { [Symbol.iterator]: () => rowsOf(document, source) };
  } finally {
    source.close();
  }
}

function* rowsOf(document: Document, source: Source): Generator<Row> {
  try {
    for (let row = 0; row < document.rowCount; row++) {
      const { line, page, role, text, fields = [] } = document.entry(row);
      if (text.trim() === '') continue;
      const values = Object.fromEntries(fields.map(({ name, value }) => [name, value]));
      yield { line, ...(page !== undefined && { page }), role, text: text.trimEnd(), fields: values };
    }
  } finally {
    source.close();
  }
}
