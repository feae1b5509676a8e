/** Fixed records of DISPLAY fields, written and read by one layout. The fields follow each other with no gaps. */
import { parseDate } from './dates.ts';
import { abs } from './decimal.ts';

type FieldValue = string | bigint;
export type RecordValues = Readonly<Record<string, FieldValue>>;

interface Field<Value> {
  readonly width: number;
  /** What it must hold, in a message's words. */
  readonly expects: string;
  write(value: Value): string;
  read(text: string): Value | undefined;
}

export type RecordLayout<Values extends RecordValues> = { readonly [Name in keyof Values]: Field<Values[Name]> };
export type ValuesOf<Layout> = {
  readonly [Name in keyof Layout]: Layout[Name] extends Field<infer Value> ? Value : never;
};

/** A record that does not fit its layout, or a value that does not fit its field. */
export class RecordFault extends Error {}

/** `PIC X(width)` */
export function textField(width: number): Field<string> {
  return {
    width,
    expects: `TEXT OF UP TO ${width} CHARACTERS`,
    write: (value) => value.padEnd(width),
    read: (text) => text.trimEnd(),
  };
}

/** `PIC 9(width)`, for a code such as an ID. */
export function digitsField(width: number): Field<string> {
  return {
    width,
    expects: `${width} DIGITS`,
    write: (value) => value.padStart(width, '0'),
    read: (text) => (/^\d+$/.test(text) ? text : undefined),
  };
}

/** `PIC S9(n)V9(m) SIGN LEADING SEPARATE`, with n + m digits. The value counts units of the last digit. */
export function signedField(digits: number): Field<bigint> {
  return {
    width: digits + 1,
    expects: `A SIGN AND ${digits} DIGITS`,
    write: (value) => (value < 0n ? '-' : '+') + String(abs(value)).padStart(digits, '0'),
    read: (text) => (/^[+-]\d+$/.test(text) ? BigInt(text) : undefined),
  };
}

const NO_DATE = '00000000';

/** `PIC 9(8)`: YYYYMMDD, or zeros for no date. */
export const DATE_FIELD: Field<string> = {
  width: NO_DATE.length,
  expects: 'A DATE AS YYYYMMDD',
  write: (value) => value.replaceAll('-', '') || NO_DATE,
  read: (text) => (text === NO_DATE ? '' : parseDate(text)),
};

function fieldsOf<Values extends RecordValues>(layout: RecordLayout<Values>): [string, Field<FieldValue>][] {
  return Object.entries(layout);
}

export function recordLength<Values extends RecordValues>(layout: RecordLayout<Values>): number {
  return fieldsOf(layout).reduce((length, [, { width }]) => length + width, 0);
}

/** Nothing is ever cut to fit. */
export function writeRecord<Values extends RecordValues>(
  layout: RecordLayout<Values>,
  values: NoInfer<Values>,
): string {
  const texts = fieldsOf(layout).map(([name, field]) => {
    const text = field.write(values[name] ?? '');
    if (text.length > field.width) throw new RecordFault(`${name} HOLDS ${field.expects}, NOT '${text}'`);
    return text;
  });
  return texts.join('');
}

/** The record may have lost or gained trailing blanks. */
export function readRecord<Values extends RecordValues>(layout: RecordLayout<Values>, record: string): Values {
  const values: Record<string, FieldValue> = {};
  let start = 0;
  for (const [name, { width, expects, read }] of fieldsOf(layout)) {
    const text = record.slice(start, start + width).padEnd(width);
    const value = read(text);
    if (value === undefined) {
      throw new RecordFault(`${name} IN COLUMNS ${start + 1}-${start + width} MUST BE ${expects}, NOT '${text}'`);
    }
    values[name] = value;
    start += width;
  }
  if (record.trimEnd().length > start)
    throw new RecordFault(`THERE IS DATA AFTER COLUMN ${start}, WHERE THE LAYOUT ENDS`);
  return values as Values;
}
