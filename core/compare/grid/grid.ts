import type { Document, Entry, Field, Pair, RuleSpan } from '../document.ts';
import type { Judgement } from '../judge.ts';
import { maskedText } from '../masking.ts';
import { Rules } from '../rules.ts';
import type { GridShape } from '../types.ts';
import { columnsNamed, splitNames } from './columns.ts';
import { judgeCells } from './judge-cells.ts';
import { type Cell, exactOf, type Hiding, rowBytes, type Sheet, visible } from './sheet.ts';

/** A rule that hides a place in the row, whatever it holds. */
export interface Cover {
  readonly rule: string;
  readonly hiding: Hiding;
}

type Cells = readonly (Cell | undefined)[];

/** One side of a comparison of tables or records: a sheet, its rules, and the columns in their shared order. */
export class Grid implements Document {
  readonly paddingIsData = true;
  readonly rowCount: number;
  /** Patterns apply to one cell at a time. */
  readonly cellRules: Rules;
  readonly columnRules: Rules;
  readonly fieldCovers: readonly Cover[];
  readonly hasMasks: boolean;
  /** For each shared column, its place in the sheet; -1 where this side lacks it. */
  readonly places: readonly number[];

  constructor(
    readonly sheet: Sheet,
    readonly grid: GridShape,
    /** Whether each shared column is compared. */
    readonly compared: readonly boolean[],
    rules: Rules,
    readonly reading: unknown,
  ) {
    const { mask, tolerance, 'mask-columns': ranges, 'mask-field': fields = [] } = rules.options;
    this.rowCount = sheet.index.count;
    this.cellRules = new Rules({ mask, tolerance }, rules.onProgress);
    this.columnRules = new Rules({ 'mask-columns': ranges });
    this.fieldCovers = splitNames(fields, (text) => sheet.columns.includes(text)).map((name) => ({
      rule: `mask-field ${name}`,
      hiding: { columns: columnsNamed(sheet, name), spans: [] },
    }));
    this.hasMasks = Boolean(mask ?? ranges) || fields.length > 0;
    const own = new Map(sheet.columns.map((name, at) => [name, at]));
    this.places = grid.columns.map((name) => own.get(name) ?? -1);
  }

  covers(row: number): Cover[] {
    if (!this.columnRules.options['mask-columns']) return [...this.fieldCovers];
    const spans = this.columnRules.maskedSpans(
      rowBytes(this.sheet.index, row).toString('latin1'),
      this.sheet.line(row) - 1,
    );
    return [...this.fieldCovers, ...spans.map((span) => ({ rule: span.rule, hiding: { columns: [], spans: [span] } }))];
  }

  /** In the shared order. */
  cells(row: number, covers: readonly Cover[] = []): Cells {
    const hidings = covers.map(({ hiding }) => hiding);
    const hiding = { columns: hidings.flatMap(({ columns }) => columns), spans: hidings.flatMap(({ spans }) => spans) };
    const own = this.sheet.cells(row, covers.length > 0 ? hiding : undefined);
    return this.places.map((at) => own[at]);
  }

  /** A cell with what the patterns match taken out. */
  unpatterned(cell: Cell | undefined): string {
    const spans = this.cellRules.maskedSpans(cell?.value ?? '', 0);
    return spans.length === 0 ? exactOf(cell) : maskedText(cell?.value ?? '', spans);
  }

  /** What is left of each compared cell once the masks are applied. Rows with the same are the same row. */
  identity(row: number): string[] {
    const cells = this.cells(row);
    if (!this.hasMasks) return cells.map((cell, at) => (this.compared[at] ? exactOf(cell) : ''));
    const covers = this.covers(row);
    const covered = covers.length > 0 ? this.cells(row, covers) : cells;
    return cells.map((cell, at) => {
      if (!this.compared[at]) return '';
      return exactOf(covered[at]) === exactOf(cell) ? this.unpatterned(cell) : exactOf(covered[at]);
    });
  }

  entry(row: number): Entry {
    return this.entryOf(row, this.cells(row));
  }

  entryOf(row: number, cells: Cells): Entry {
    const line = this.sheet.line(row);
    const fields: Field[] = [];
    const counted: number[] = [];
    let text = '';
    for (const [at, name] of this.grid.columns.entries()) {
      const { value = '', amount } = cells[at] ?? {};
      const place = this.places[at] ?? -1;
      const counts = amount && !counted.some((other) => this.sheet.overlap(place, other));
      if (counts) counted.push(place);
      if (cells[at])
        fields.push({
          name,
          value,
          start: text.length,
          endExclusive: text.length + value.length,
          amount: counts ? amount : undefined,
        });
      text += `${visible(value)}\t`;
    }
    text = text.slice(0, fields.at(-1)?.endExclusive ?? 0);
    if (row < this.sheet.headingRows) return { line, text, role: 'heading' };
    return { line, text, fields, role: this.sheet.isTotal(cells) ? 'total' : 'detail' };
  }

  judge(actual: Document, rows: Pair<number>): Judgement {
    return judgeCells([this, actual as Grid], rows);
  }

  excusedSpans(): RuleSpan[] {
    return [];
  }
}
