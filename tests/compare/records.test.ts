import { describe, expect, test } from 'vitest';
import { ascii, bytes, compareRecords, copybook, described, ebcdic, fieldsOf, hex, packed } from './records-support.ts';

const HOST = { encoding: 'cp037' };
const ACROSS = { encoding: 'cp037,ascii' };
const PAY = copybook('05 ID PIC 9(3)', '05 NAME PIC X(5)', '05 GROSS PIC S9(5)V99 COMP-3');
const pay = (text, cents, encode = ebcdic) => bytes(encode(text.padEnd(8)), packed(cents, 4));
const TABLE = copybook('05 N PIC 9', '05 CODES PIC XX OCCURS 0 TO 3 DEPENDING ON N', '05 TAIL PIC X');

test.each([
  ['PIC X(4)', 'C1 40 C2 40', 'A B'],
  ['PIC 9(3)', 'F0 F4 F2', '42'],
  ['PIC S9(2)V9', 'F1 F2 D3', '-12.3'],
  ['PIC S99 SIGN LEADING', 'D1 F2', '-12'],
  ['PIC S99 SIGN IS LEADING SEPARATE CHARACTER', '60 F1 F2', '-12'],
  ['PIC S99 TRAILING SEPARATE', 'F1 F2 4E', '12'],
  ['PIC 99PPP', 'F1 F2', '12000'],
  ['PIC SVPP99 COMP-3', '01 2D', '-0.0012'],
  ['PIC S9(17)V99 PACKED-DECIMAL', '12 34 56 78 90 12 34 56 78 9C', '12345678901234567.89'],
  ['PIC S9(4) COMP', 'FF FE', '-2'],
  ['PIC 9(5) BINARY', '00 01 00 00', '65536'],
  ['PIC S9(8)V99 COMPUTATIONAL-4', 'FF FF FF FF FF FF FF 9C', '-1.00'],
  ['PIC 9(4) COMP-5', 'FF FE', '65534'],
  ['PIC 9(6) COMP-X', '01 00 00', '65536'],
  ['PIC 9(4) COMP-6', '12 34', '1234'],
  ['COMP-1', 'C2 76 A0 00', '-118.625'],
  ['USAGE IS COMP-2', '41 18 00 00 00 00 00 00', '1.5'],
  ['PIC N(2)', '00 41 00 E9', 'Aé'],
  ['PIC $$,$$9.99CR', '5B F1 6B F2 F3 F4 4B F5 F0 C3 D9', '-1234.50'],
  ['PIC **9.9-', '5C 5C F7 4B F5 60', '-7.5'],
  ['PIC 99 BLANK WHEN ZERO', '40 40', '0'],
  ['PIC 99', '40 40', "X'4040'"],
  ['PIC 99', 'F1 C2', "X'F1C2'"],
  ['PIC S999 COMP-3', '1A 3C', "X'1A3C'"],
  ['PIC S999 COMP-3', '12 34', "X'1234'"],
])('%s reads %s as %s', async (clauses, stored, value) => {
  const source = copybook(`05 F ${clauses}`, '05 NEXT PIC X');
  expect(await fieldsOf(source, hex(`${stored} E9`), HOST)).toEqual([{ F: value, NEXT: 'Z' }]);
});

test('an ASCII machine has its own signs, floats and byte order', async () => {
  const source = copybook('05 A PIC S99', '05 B PIC S99', '05 C PIC 9(4) COMP-5', '05 D COMP-1');
  expect(await fieldsOf(source, bytes(ascii('1K1r'), hex('0100 0000C03F')), { encoding: 'ascii' })).toEqual([
    { A: '-12', B: '-12', C: '1', D: '1.5' },
  ]);
});

test('tables nest, a group passes its usage down, and SYNC leaves slack', async () => {
  const source = copybook(
    '05 ROW OCCURS 2 COMP-3',
    '10 V PIC 9 OCCURS 2 INDEXED BY I',
    '05 X PIC X',
    '05 B PIC 9 COMP SYNC',
  );
  expect(await fieldsOf(source, hex('1F 2F 3F 4F C1 40 0007'), HOST)).toEqual([
    { 'V(1,1)': '1', 'V(1,2)': '2', 'V(2,1)': '3', 'V(2,2)': '4', X: 'A', B: '7' },
  ]);
});

test('DEPENDING ON moves what follows, in blocks or not', async () => {
  const records = [described(ebcdic('0Z')), described(ebcdic('2AABBY'))];
  const expected = [
    { N: '0', TAIL: 'Z' },
    { N: '2', 'CODES(1)': 'AA', 'CODES(2)': 'BB', TAIL: 'Y' },
  ];
  expect(await fieldsOf(TABLE, bytes(...records))).toEqual(expected);
  expect(await fieldsOf(TABLE, described(...records))).toEqual(expected);
});

test('keyed records in another order and encoding show only the money that changed', async () => {
  const golden = bytes(pay('001WREN', 10_000), pay('002LARK', -250));
  const actual = (cents) => bytes(pay('002LARK', cents, ascii), pay('001WREN', 10_000, ascii));
  const changed = await compareRecords(PAY, golden, actual(125), { key: ['ID'] });
  expect(changed.counts).toEqual({ added: 0, removed: 0, changed: 1 });
  expect(changed.totals).toEqual({ GROSS: '3.75' });
  expect((await compareRecords(PAY, golden, actual(-250), { key: ['ID'] })).verdict).toBe('equivalent');
  expect((await compareRecords(PAY, golden, actual(125), { key: ['ID'], 'mask-field': ['GROSS'] })).verdict).toBe(
    'equivalent',
  );
});

test('the same records are equivalent as FB and as VB', async () => {
  expect((await compareRecords(PAY, pay('001WREN', 1), described(pay('001WREN', 1)))).verdict).toBe('equivalent');
});

test('packed digits that look like ASCII do not decide the encoding', async () => {
  const source = copybook('05 CODE PIC X', '05 GROSS PIC 9(7) COMP-3');
  expect(await fieldsOf(source, hex('C1 31 32 33 4F'))).toEqual([{ CODE: 'A', GROSS: '3132334' }]);
});

test('a redefined amount counts once', async () => {
  const source = copybook('05 GROSS PIC 9V99', '05 NET REDEFINES GROSS PIC 9V99');
  expect((await compareRecords(source, ebcdic('100'), ebcdic('150'))).totals).toEqual({ GROSS: '0.50' });
});

test('a mask on redefined bytes excuses them, and names the fields that share them', async () => {
  const source = copybook(
    '05 ID PIC X',
    '05 STAMP PIC X(4)',
    '05 PARTS REDEFINES STAMP',
    '10 HH PIC 99',
    '10 MM PIC 99',
  );
  const { verdict, warnings } = await compareRecords(source, ebcdic('A0915'), ebcdic('A1020'), {
    'mask-field': ['STAMP'],
  });
  expect(verdict).toBe('equivalent');
  expect(warnings.filter((warning) => warning.includes('shares its bytes with HH, MM'))).toHaveLength(1);
});

describe('data that differs is never equivalent', () => {
  const one = (clauses) => [`05 F ${clauses}`];
  const VB = { ...HOST, recfm: 'VB' };
  test.each([
    ['FILLER', ['05 FILLER PIC X', '05 PIC X'], ebcdic('AB'), ebcdic('AC'), HOST],
    ['low-values for blanks', one('PIC XX'), hex('C1 40'), hex('C1 00'), HOST],
    ['bytes past the layout', one('PIC X'), ebcdic('AB'), ebcdic('AC'), { ...HOST, lrecl: '2' }],
    ['low-values past the layout', one('PIC X'), hex('C1 40'), hex('C1 00'), { ...HOST, lrecl: '2' }],
    ['slack bytes', ['05 A PIC X', '05 B PIC 9 COMP SYNC'], hex('C1 40 0001'), hex('C1 00 0001'), HOST],
    ['unused occurrences', ['05 N PIC 9', '05 T PIC X OCCURS 2 DEPENDING N'], ebcdic('1AB'), ebcdic('1AC'), HOST],
    ['a longer second record', ['05 A PIC X', '01 OTHER PIC XX'], ebcdic('AB'), ascii('AC'), ACROSS],
    ['a VB record cut short', one('PIC X(3)'), described(ebcdic('A  ')), described(ebcdic('A')), VB],
    ['a VB record grown', one('PIC X'), described(ebcdic('A')), described(ebcdic('A ')), VB],
    ['a last line cut short', one('PIC 9(3)'), ascii('100\n200\n'), ascii('100\n2'), {}],
    ['a zoned sign', one('PIC S9'), hex('C1'), hex('F1'), HOST],
    ['a zoned sign across code pages', one('PIC S9'), hex('C1'), hex('F1'), { encoding: 'cp037,cp500' }],
    ['a packed sign across encodings', one('PIC S9 COMP-3'), hex('1C'), hex('1F'), ACROSS],
    ['invalid digits', one('PIC S999 COMP-3'), hex('1A 3C'), hex('1B 3C'), { ...HOST, tolerance: '100' }],
    ['blanks for zeros', one('PIC 9V9'), ebcdic('00'), ascii('  '), { ...ACROSS, tolerance: '1' }],
    ['BLANK WHEN ZERO', one('PIC 99 BLANK ZERO'), ebcdic('00'), ascii('  '), ACROSS],
    ['editing', one('PIC $$9.99'), ebcdic(' $1.00'), ascii('**1.00'), ACROSS],
    ["a float's last bit", one('COMP-1'), hex('41 10 00 00'), hex('01 00 80 3F'), ACROSS],
    ["a double's last bit", one('COMP-2'), hex('41 F0 00 00 00 00 00 01'), hex('00 00 00 00 00 00 2E 40'), ACROSS],
    ['text over a number', ['05 A PIC S9', '05 B REDEFINES A PIC X'], ebcdic('S'), ascii('2'), ACROSS],
    [
      'packed bytes translated as text',
      ['05 A PIC XX', '05 B REDEFINES A PIC 999 COMP-3'],
      hex('00 4C'),
      hex('00 3C'),
      ACROSS,
    ],
    [
      'money under a masked redefinition',
      ['05 RUN-DATE PIC X(3)', '05 GROSS REDEFINES RUN-DATE PIC 9V99'],
      ebcdic('100'),
      ebcdic('900'),
      { 'mask-field': ['RUN-DATE'] },
    ],
    [
      'money under a masked field, across encodings',
      ['05 RUN-DATE PIC X(3)', '05 GROSS REDEFINES RUN-DATE PIC 9V99'],
      ebcdic('100'),
      ascii('900'),
      { ...ACROSS, 'mask-field': ['RUN-DATE'] },
    ],
  ])('%s', async (_, entries, golden, actual, options) => {
    expect((await compareRecords(copybook(...entries), golden, actual, options)).verdict).toBe('different');
  });
});

describe('broken framing is refused', () => {
  const record = pay('001WREN', 1, ascii);
  const lines = (first, second) => bytes(record, ascii(first), record, ascii(second));
  test.each([
    ['a cut FB record', bytes(record, record.subarray(0, 5)), {}, /5 left over after record 1/],
    [
      'a cut VB record',
      bytes(described(record), described(record).subarray(0, 9)),
      { recfm: 'VB' },
      /record 2 at byte 16/,
    ],
    [
      'data in place of a line feed',
      lines('\n', 'X'),
      { recfm: 'lines' },
      /not every record of 12 bytes has a line end/,
    ],
    ['data in place of a carriage return', lines('\r\n', 'X\n'), {}, /not a multiple of the record length/],
  ])('%s', (_, data, options, message) => expect(fieldsOf(PAY, data, options)).rejects.toThrow(message));
});
