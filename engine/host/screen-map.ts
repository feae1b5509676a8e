import type { Position, Screen, ScreenField } from '../types.ts';

const SCREEN_ROWS = 24;
export const SCREEN_COLUMNS = 80;

interface MapField extends ScreenField {
  readonly name: string | undefined;
  readonly text: string;
}

interface FieldOptions {
  readonly name?: string;
  readonly length?: number;
  readonly input?: boolean;
  readonly hidden?: boolean;
  readonly bright?: boolean;
}

/** A label with its value after it. */
export interface LabelledField extends FieldOptions {
  readonly label: string;
  readonly text: string;
}

/** Lays out a 24 by 80 screen. Column 0 is left for attribute bytes. */
export class ScreenMap {
  fields: MapField[] = [];

  put(row: number, column: number, text: string, options: FieldOptions = {}): this {
    const { name, input = false, hidden = false, bright = false } = options;
    const length = Math.min(options.length ?? text.length, SCREEN_COLUMNS - column);
    if (length > 0) this.fields.push({ row, column, length, name, input, hidden, bright, text: text.slice(0, length) });
    return this;
  }

  centre(row: number, text: string, options: FieldOptions = {}): this {
    return this.put(row, Math.floor((SCREEN_COLUMNS - text.length) / 2), text, options);
  }

  /** Sets `Label: value` pairs along a row. */
  flow(row: number, fields: readonly LabelledField[], start = 1): this {
    let column = start;
    for (const { label, text, ...options } of fields) {
      this.put(row, column, `${label}:`);
      column += `${label}: `.length;
      this.put(row, column, text, { bright: true, ...options });
      column += (options.length ?? text.length) + 2;
    }
    return this;
  }

  /** A protected copy with some rows emptied, for a window to stand on. */
  behind(firstRow: number, lastRow: number): ScreenMap {
    const copy = new ScreenMap();
    copy.fields = this.fields
      .filter(({ row }) => row < firstRow || row > lastRow)
      .map((field) => ({ ...field, input: false, name: undefined }));
    return copy;
  }

  fieldAt({ row, column }: Position): MapField | undefined {
    return this.fields.find(
      (field) => field.row === row && column >= field.column && column < field.column + field.length,
    );
  }

  render(): Screen {
    const lines = Array.from({ length: SCREEN_ROWS }, () => ' '.repeat(SCREEN_COLUMNS));
    const inOrder = this.fields.toSorted((one, other) => one.row - other.row || one.column - other.column);
    for (const { row, column, text, hidden } of inOrder) {
      const line = lines[row] ?? '';
      if (!hidden)
        lines[row] = line.slice(0, column) + text.replace(/\p{Cc}/gu, ' ') + line.slice(column + text.length);
    }
    const { row = 0, column = 0 } = inOrder.find(({ input }) => input) ?? {};
    return { lines, fields: inOrder.map(({ name: _name, text: _text, ...field }) => field), cursor: { row, column } };
  }
}
