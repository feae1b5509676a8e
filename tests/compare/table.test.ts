import { describe, expect, test } from 'vitest';
import { readRows } from '../../core/compare/index.ts';
import { compare, filePair } from './support.ts';

const PAY = 'ID,NAME,DEPT,GROSS\n001,Inés Wren,021,10.00\n002,Al Finch,007,20.50\n003,Bo Lark,130,30.00\n';
const KEY = { key: ['ID'] };
const TABLE = { as: 'table' };
const NONE = { added: 0, removed: 0, changed: 0 };
const rowsIn = (text, options = {}) => readRows(filePair(text, '').golden, options);
const details = async (text, options = TABLE) =>
  [...(await rowsIn(text, options))].filter(({ role }) => role === 'detail').map(({ fields }) => fields);
const rules = ({ excused }) => excused.map(({ rule }) => rule);

describe('reading', () => {
  test.each([',', ';', '|', '\t'])('a table parted by %j is detected with no extension', async (delimiter) => {
    expect((await details(PAY.replaceAll(',', delimiter), {}))[1]).toEqual({
      ID: '002',
      NAME: 'Al Finch',
      DEPT: '007',
      GROSS: '20.50',
    });
  });

  test.each([
    'Dear all,\nthe run is done, at last.\nRegards,\nAl\n',
    'First, load the table.\nThen, run the job.\nLast, sign the log.\n',
    'We ran it, and it passed\nThey saw it, and they signed\n',
    '1WAGE LIST      PAGE 1\n NAME            GROSS\n WREN, AL     1,200.00\n LARK, BO     1,300.00\n',
    'WREN, AL      ACTIVE\nLARK, BO      ACTIVE\n',
    '//STEP1 EXEC PGM=PAY,PARM=A\n//IN DD DSN=A.B,DISP=SHR\n//OUT DD DSN=A.C,DISP=OLD\n',
    '\tindented line\n\tanother line\n',
  ])('%j is no table', async (text) => {
    expect((await rowsIn(text)).kind).not.toBe('table');
  });

  test.each(['Wage list\nOctober\n\n', 'Wage list, October\nAll funds\n', 'Wage list,,,\nRun date:,09/30/09,,\n,,,\n'])(
    'the title %j is no header',
    async (title) => {
      expect(await details(title + PAY, {})).toEqual(await details(PAY));
      expect((await compare(PAY, title + PAY, KEY)).verdict).toBe('equivalent');
    },
  );

  test('titles on both sides are compared', async () => {
    expect((await compare(`October\n${PAY}`, `November\n${PAY}`, TABLE)).verdict).toBe('different');
  });

  test('one column keeps its commas', async () => {
    expect(await details('NAME\nWren, Al\nLark, Bo\n')).toEqual([{ NAME: 'Wren, Al' }, { NAME: 'Lark, Bo' }]);
    expect(await details('GROSS\n1,200.00\n5.00\n')).toEqual([{ GROSS: '1,200.00' }, { GROSS: '5.00' }]);
    expect((await compare('ID\n01\n02\n', 'ID\n01\n2\n', TABLE)).counts).toEqual({ ...NONE, changed: 1 });
  });

  test('a header alone or an empty file has lost every row', async () => {
    expect((await compare(PAY, 'ID,NAME,DEPT,GROSS\n', KEY)).counts).toEqual({ ...NONE, removed: 3 });
    expect((await compare(PAY, '', KEY)).counts).toEqual({ ...NONE, removed: 4 });
    expect((await compare('', PAY, KEY)).counts).toEqual({ ...NONE, added: 4 });
    expect((await compare('', '', KEY)).verdict).toBe('identical');
  });

  test('Windows-1252 is noticed late in a file', async () => {
    const text = `ID,NAME\n${Array.from({ length: 8000 }, (_, n) => `${n},Al Wren\n`).join('')}X,Inés\n`;
    expect((await compare(text, Buffer.from(text, 'latin1'))).verdict).toBe('equivalent');
    expect((await compare(text, Buffer.from(text.replace('é', 'è'), 'latin1'))).counts.changed).toBe(1);
  });

  test('a total row is shown, but not summed', async () => {
    const { counts, totals } = await compare(
      `${PAY}Total,,,60.50\n`,
      `${PAY.replace('20.50', '21.50')}Total,,,61.50\n`,
    );
    expect([counts.changed, totals]).toEqual([2, { GROSS: '1.00' }]);
  });

  test('one stray point does not undo decimal commas', async () => {
    const text = 'ID;GROSS;RATE\n1;1.010,50;1,5\n2;20,50;2,5\n';
    const { counts, totals } = await compare(text, text.replace('2,5', '2.6'), KEY);
    expect([counts.changed, totals]).toEqual([1, { RATE: '0.1' }]);
  });

  test.each([
    ['021', '21'],
    ['10.00', '10'],
    ['Inés', 'Ines'],
    ['Al Finch', 'Al  Finch'],
    ['30.00', '30.00,extra'],
    ['GROSS', 'NET'],
  ])('%s differs from %s', async (was, now) => {
    for (const options of [{}, KEY])
      expect((await compare(PAY, PAY.replace(was, now), options)).verdict).toBe('different');
  });
});

describe('rules', () => {
  const changed = PAY.replace('021,10.00', '022,10.01');

  test.each([
    [{ mask: ['^02\\d$'] }, 'GROSS'],
    [{ 'mask-field': ['dept'] }, 'GROSS'],
    [{ 'mask-columns': ['2:15-17'] }, 'GROSS'],
    [{ tolerance: '0.01' }, 'DEPT'],
  ])('%j excuses its own cell alone', async (options, left) => {
    for (const key of [{}, KEY]) {
      const result = await compare(PAY, changed, { ...options, ...key });
      expect(result.changes.flatMap(({ fields }) => fields.map(({ name }) => name))).toEqual([left]);
      expect(rules(result)).toEqual([expect.stringContaining(Object.keys(options)[0])]);
    }
  });

  test('mask-columns counts characters, and stops at its edge', async () => {
    const options = { 'mask-columns': ['2:15-16'] };
    expect((await compare(PAY, PAY.replace('021', '991'), options)).verdict).toBe('equivalent');
    expect((await compare(PAY, PAY.replace('021', '029'), options)).verdict).toBe('different');
  });

  test('tolerance stops at its amount', async () => {
    expect((await compare(PAY, PAY.replace('10.00', '10.02'), { tolerance: '0.01' })).verdict).toBe('different');
  });

  test('a mask of no column is warned of', async () => {
    expect((await compare(PAY, changed, { 'mask-field': ['NET'] })).warnings.join()).toContain('matches nothing');
  });
});

describe('keys and columns', () => {
  const EARNINGS = 'ID,DOS,GROSS\n1,REG,10.00\n1,OVT,2.00\n2,REG,30.00\n';
  const LATER = 'ID,DOS,GROSS\n2,REG,30.00\n1,OVT,3.00\n1,REG,12.00\n';

  test.each([
    ['ID,DOS', 0],
    ['ID', 1],
  ])('the key %s pairs the right rows', async (key, warnings) => {
    const result = await compare(EARNINGS, LATER, { key: [key] });
    expect(result.changes.flatMap(({ fields }) => fields.map(({ delta }) => delta)).sort()).toEqual(['1.00', '2.00']);
    expect(result.warnings).toHaveLength(warnings);
  });

  test('a key is suggested, and a wrong one refused', async () => {
    expect((await compare(EARNINGS, LATER)).warnings.join()).toContain('--key ID,DOS');
    await expect(compare(PAY, PAY, { key: ['SSN'] })).rejects.toThrow('no column SSN');
  });

  test('an added or lost column is one change', async () => {
    const wider = PAY.replaceAll('\n', ',X\n');
    expect((await compare(PAY, wider, KEY)).changes).toMatchObject([
      { fields: [{ name: 'X', golden: '', actual: 'X' }] },
    ]);
    expect((await compare(wider, PAY, KEY)).changes).toMatchObject([
      { fields: [{ name: 'X', golden: 'X', actual: '' }] },
    ]);
  });

  test('with no header, the first row is data', async () => {
    const { changes } = await compare('1,5.00\n2,6.00\n', '1,5.50\n2,6.00\n', { 'no-header': true });
    expect(changes).toMatchObject([{ fields: [{ name: '2', delta: '0.50' }] }]);
  });
});
