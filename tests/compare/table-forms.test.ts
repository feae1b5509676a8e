import { expect, test } from 'vitest';
import { compare } from './support.ts';

const PAY = 'ID,NAME,DEPT,GROSS\n001,Inés Wren,021,4210.50\n002,Zoë O’Lark,007,-20.25\n003,Bo Teal,130,30.00\n';
const KEY = { key: ['ID'] };
const parted = (delimiter) => (text) => text.replaceAll(',', delimiter);
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');
const decimalCommas = (text) => parted(';')(text).replaceAll('.', ',');
const quoted = (text) => text.replace(/[^,\n]+/g, '"$&"');

const FORMS = Object.entries({
  'byte-order mark': (text) => `\uFEFF${text}`,
  'byte-order mark before a quote': (text) => `\uFEFF${quoted(text)}`,
  'UTF-16 LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  "Excel's Unicode text": (text) => utf16(`\uFEFF${crlf(parted('\t')(text))}`),
  'Windows-1252': windows1252,
  'accents apart from their letters': (text) => text.normalize('NFD'),
  CRLF: crlf,
  'CRLF converted twice': (text) => crlf(crlf(quoted(text))),
  'CR alone': (text) => quoted(text).replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'a title': (text) => `Wage list\n${text}`,
  'a padded title of two rows': (text) => `Wage list,,,\nRun date:,09/30/09,,\n,,,\n${text}`,
  'a title with a comma, over semicolons': (text) => `Wage list, October\n\n${parted(';')(text)}`,
  'empty rows': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  'rows of delimiters': (text) => text.replaceAll('\n', '\n,,,\n'),
  'empty columns at the right': (text) => text.replaceAll('\n', ',,\n'),
  'empty columns at the left': (text) => text.replace(/^(?=.)/gm, ',,'),
  'a title over an indented table': (text) => `Wage list\n${text.replace(/^(?=.)/gm, ',,,,')}`,
  'decimal commas': decimalCommas,
  'decimal commas in quotes': (text) => quoted(text).replaceAll('.', ','),
  'a DOS end-of-file byte': (text) => `${crlf(text)}\x1a`,
  'a sep= line': (text) => `sep=;\n${parted(';')(text)}`,
  'a sep= line after a byte-order mark': (text) => `\uFEFF${crlf(`sep=;\n${decimalCommas(text)}`)}`,
  tabs: parted('\t'),
  pipes: parted('|'),
  'a blank after each comma': parted(', '),
  'rows padded to a fixed length': (text) => text.replace(/^.+$/gm, (line) => line.padEnd(80)),
  'many at once': (text) => windows1252(`${crlf(`sep=;\nWage list\n\n${decimalCommas(text)};;;\n`)}\x1a`),
});

test.each(FORMS)('%s gives the result of the clean file, on either side', async (form, save) => {
  expect((await compare(PAY, save(PAY), KEY)).verdict).toBe('equivalent');
  // With no extension and no key, it could as well be prose.
  const options = form === 'a blank after each comma' ? KEY : {};
  expect(await compare(save(PAY), PAY, options)).toMatchObject({ kind: 'table', verdict: 'equivalent' });
  const edited = save(PAY.replace('021', '21').replace('30.00', '31.25'));
  const { changes, totals } = await compare(PAY, edited, KEY);
  expect(changes.flatMap(({ fields }) => fields.map(({ name }) => name))).toEqual(['DEPT', 'GROSS']);
  expect(totals).toEqual({ GROSS: '1.25' });
});

test('a damaged byte in UTF-8 is named', async () => {
  const { verdict, warnings } = await compare(PAY, Buffer.concat([Buffer.from(PAY), Buffer.from([0xff])]), KEY);
  expect(verdict).toBe('different');
  expect(warnings).toEqual([expect.stringContaining('line 5 is not UTF-8')]);
});

test('a value far down an empty column at the left is found', async () => {
  const text = `,ID,NAME\n${Array.from({ length: 600 }, (_, n) => `,${n},Al\n`).join('')}`;
  expect((await compare(text, text.replace(',599,', 'x,599,'), KEY)).counts.changed).toBe(1);
});
