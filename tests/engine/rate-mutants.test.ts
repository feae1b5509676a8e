import { expect, test } from 'vitest';
import { constantMutants, tableMutants } from '../../bench/mutants/rates.ts';

test('a rate in the source is raised by one, and a layout is left alone', () => {
  const content =
    '// 7n → é\nconst NAME_WIDTH = 9;\nconst LAST_DAY = 99;\nconst pay = (x: bigint) => x * 1_000n + 1n;\n';
  const mutants = constantMutants({ name: 'engine/pps/a.ts', content });
  expect(mutants.map(({ place, file }) => [place, file.content])).toEqual([
    ['engine/pps/a.ts:3', content.replace('99', '100')],
    ['engine/pps/a.ts:4', content.replace('1_000n', '1001n')],
  ]);
});

test('a rate in a table is raised in its last digit, and codes and blanks are left alone', () => {
  const content = 'GTN_NUMBER\tGTN_PERCENT\tGTN_ALLOWANCE\r\n001\t0.09\t99.99\r\n002\t\t4\r\n';
  const engine = [
    { name: 'tax.ts', content: 'gtn.GTN_PERCENT' },
    { name: 'other.ts', content: '' },
  ];
  const mutants = tableMutants({ name: 'T.tsv', content }, engine);
  expect(mutants.map(({ place, change }) => `${place} ${change}`)).toEqual([
    'T.tsv:2 001 GTN_PERCENT 0.09 → 0.10',
    'T.tsv:2 001 GTN_ALLOWANCE 99.99 → 100.00',
    'T.tsv:3 002 GTN_ALLOWANCE 4 → 5',
  ]);
  expect(mutants[0]).toMatchObject({ file: { content: content.replace('0.09', '0.10') }, usedIn: ['tax.ts'] });
});
