import { expect, test } from 'vitest';
import { compare } from './support.ts';

const HEAD = 'ID,NAME,DEPT,GROSS\n';
const PAY = `${HEAD}001,Al Wren,021,10.00\n002,Bo Lark,007,20.50\n`;
const STAFF = 'NAME,UNIT,CODE,GROSS\nAl Wren,Library,E001,10.00\nBo Lark,Dining,E002,20.50\n';

test.each([
  ['a row of data above the header', PAY, `009,,,99.00\n${PAY}`],
  ['a lone number above the header', PAY, `009\n${PAY}`],
  ['a second title', `October\n${PAY}`, `October\nRERUN\n${PAY}`],
  ['a cell past the last column', PAY, PAY.replace('10.00', '10.00,,5')],
  ['a cell that slid past the last column', PAY.replace('10.00', '10.00,5'), PAY.replace('10.00', '10.00,,5')],
  ['text after a closing quote', PAY, PAY.replace('Al Wren', '"Al Wren"x')],
  ['text after a quote and a carriage return', PAY, PAY.replace('10.00', '"10.00"\r"003"')],
  ['quotes that are part of the value', PAY, PAY.replace('Al Wren', '"""Al Wren"""')],
  ['a delimiter that moved inside quotes', 'ID,A,B\n1,"x,y",z\n', 'ID,A,B\n1,x,"y,z"\n'],
  ['a row after the end-of-file byte', PAY, `${PAY}\x1a003,Cy Teal,021,5.00\n`],
  [
    'another row repeated',
    `${HEAD}1,a,b,1.00\n1,a,b,1.00\n1,a,b,2.00\n`,
    `${HEAD}1,a,b,1.00\n1,a,b,2.00\n1,a,b,2.00\n`,
  ],
  ['amounts swapped under one key', `${HEAD}1,a,x,1.00\n1,a,y,2.00\n`, `${HEAD}1,a,x,2.00\n1,a,y,1.00\n`],
  ['the second column of one name', 'ID,TAX,TAX\n1,1.00,2.00\n', 'ID,TAX,TAX\n1,1.00,3.00\n'],
  ['columns of one name swapped', 'ID,TAX,TAX\n1,1.00,2.00\n', 'ID,TAX,TAX\n1,2.00,1.00\n'],
  ['headings swapped over their data', 'ID,GROSS,NET\n1,2.00,1.00\n', 'ID,NET,GROSS\n1,2.00,1.00\n'],
  ['a column with no heading', 'ID,,NET\n1,a,1.00\n', 'ID,,NET\n1,b,1.00\n'],
  ['a row blanked out', PAY, PAY.replace('002,Bo Lark,007,20.50', ',,,')],
  ['a repeated header', PAY, PAY + HEAD],
  ['a point turned comma in a code', 'ID;ACCOUNT\n1;44.10\n', 'ID;ACCOUNT\n1;44,10\n'],
  ['a thousand times the amount', 'ID;GROSS;RATE\n1;1,500;2,5\n', 'ID;GROSS;RATE\n1;1.500;2,5\n'],
])('%s is a difference', async (_, one, other) => {
  for (const options of [{ as: 'table' }, { key: ['ID'] }]) {
    expect((await compare(one, other, options)).verdict).toBe('different');
    expect((await compare(other, one, options)).verdict).toBe('different');
  }
});

test.each([
  ['columns swapped in a file with no header', '1,10.00,8.00\n2,20.00,16.00\n', '1,8.00,10.00\n2,16.00,20.00\n', {}],
  [
    'a change beyond a masked quote',
    PAY.replace('Al Wren', '"Wren, Al"'),
    PAY.replace('Al Wren', '"Wren, Al"').replace('10.00', '99.00'),
    { 'mask-columns': ['2:5-8'] },
  ],
  [
    'a column that moved under a mask by number',
    'ID,NOTE,BONUS\n1,,\n',
    'ID,BONUS,NOTE\n1,99.00,\n',
    { 'mask-field': ['2'] },
  ],
  [
    'the unmasked column of a repeated name',
    'ID,TAX,TAX\n1,1.00,2.00\n',
    'ID,TAX,TAX\n1,1.00,3.00\n',
    { 'mask-field': ['TAX'] },
  ],
  ['an ID within the tolerance', PAY, PAY.replace('001', '002'), { tolerance: '5' }],
  ['a blank within the tolerance', PAY, PAY.replace('10.00', ''), { tolerance: '50' }],
  ['a sign within the tolerance', PAY, PAY.replace('10.00', '10.00-'), { tolerance: '10' }],
])('%s is a difference', async (_, golden, actual, options) => {
  expect((await compare(golden, actual, { as: 'table', ...options })).verdict).toBe('different');
});

test.each([
  'Cy Teal,,,',
  'Cy de Teal,Field Station,,',
  'Al Wren',
  ',,E009',
  'Cy Teal;Dining;E009;99.00',
  'ERROR: FETCH ENDED EARLY',
])('%s above the header could be a row, and is not excused', async (line) => {
  for (const options of [{ as: 'table' }, { key: ['CODE'] }]) {
    expect((await compare(STAFF, `${line}\n${STAFF}`, options)).counts).toMatchObject({ added: 1, removed: 0 });
    expect((await compare(`${line}\n${STAFF}`, STAFF, options)).counts).toMatchObject({ added: 0, removed: 1 });
  }
});

test.each(['Wage List', 'Wage list,,,', 'Wage list of 30.09.09', 'Unit:,All,,', '# Exported: 2009-09-30'])(
  '%s above the header is a title',
  async (line) => expect((await compare(STAFF, `${line}\n${STAFF}`)).verdict).toBe('equivalent'),
);

test('a title that was not compared is quoted', async () => {
  expect((await compare(PAY, `RERUN OF OCTOBER\n${PAY}`)).warnings).toEqual([
    expect.stringMatching(/line 1 .*: RERUN OF OCTOBER$/),
  ]);
});
