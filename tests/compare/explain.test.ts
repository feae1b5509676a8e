import { describe, expect, it } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { compare, listing, paged, row, rows } from './support.ts';

const table = (line) => `ID\tDOS\tGROSS\n${Array.from({ length: 20 }, (_, n) => `${100 + n}\t${line(n)}\n`).join('')}`;
const golden = table(() => 'REG\t1000.00');
const actual = `${table((n) => (n < 5 ? 'RE0\t1000.00' : n < 8 ? 'REG\t2500.10' : 'REG\t1000.00'))}900\tREG\t7.00\n`;

describe('groups', () => {
  it('say what changes share, largest money first', async () => {
    const { groups, changes } = await compare(golden, actual, { key: ['ID'] });
    expect(groups.map(({ title }) => title)).toEqual([
      '3 rows differ in GROSS only, net +4,500.30',
      '1 row added, net GROSS +7.00',
      'DOS REG → RE0 in 5 rows',
    ]);
    expect(groups.map(({ first }) => changes[first].actualLine)).toEqual([7, 22, 2]);
    expect(changes.map(({ group }) => group).join('')).toBe('222220001');
  });

  it('are printed, in colour only where it is wanted', () => {
    const folder = scratch({ 'a.tsv': golden, 'b.tsv': actual });
    const printed = (env) => greenbar(folder, ['diff', 'a.tsv', 'b.tsv'], env).stdout;
    expect(printed({})).toContain('• DOS REG → RE0 in 5 rows');
    const isColoured = (env) => printed(env).includes('\u001B[');
    expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('a rule', () => {
  it('that excuses most rows is warned of', async () => {
    const { verdict, warnings } = await compare(
      golden,
      table(() => 'REG\t1001.00'),
      { tolerance: '5' },
    );
    expect([verdict, ...warnings]).toEqual(['equivalent', expect.stringContaining('95% of the rows')]);
  });

  it('that the kind cannot apply is refused', async () => {
    await expect(compare('A', 'B', { as: 'text', key: ['ID'] })).rejects.toThrow('key is for');
  });

  it("masks a report's field by its heading, and no other", async () => {
    const [before, after] = [row(1), row(1, '600.00', '20001')].map((line) => listing([[row(0), line]]));
    expect(await compare(before, after, { 'mask-field': ['FUND', 'GROSS PAY'] })).toMatchObject({
      verdict: 'equivalent',
    });
    const { changes, excused, warnings } = await compare(before, after, { 'mask-field': ['fund', 'FUNDS'] });
    expect(changes[0].fields.map(({ name }) => name)).toEqual(['GROSS PAY']);
    expect([excused, warnings]).toEqual([[{ rule: 'mask-field fund', count: 1 }], [expect.stringContaining('FUNDS')]]);
  });
});

describe('a report with a key', () => {
  const keyed = (a, b, options) =>
    compare(listing(paged(a), options), listing(paged(b, 5), options), { key: ['STAFF NUMBER'] });
  const staff = rows(12);

  it('takes its rows in any order, and still finds a cent', async () => {
    expect(await keyed(staff, staff.toReversed())).toMatchObject({ verdict: 'equivalent' });
    expect(await keyed(staff, staff.with(3, row(3, '500.01')).toReversed())).toMatchObject({
      counts: { added: 0, removed: 0, changed: 1 },
      totals: { 'GROSS PAY': '0.01' },
    });
  });

  it('keeps a repeated row', async () => {
    expect((await keyed(staff, [row(7), ...staff])).counts).toEqual({ added: 1, removed: 0, changed: 0 });
  });

  it.each([['DEPT MUSIC'], ['TOTAL FOR ART                       1,000.00']])(
    'does not let a row cross "%s"',
    async (border) => {
      const { counts } = await keyed([row(0), row(1), border, row(2)], [row(2), row(1), border, row(0)]);
      expect(counts).toEqual({ added: 2, removed: 2, changed: 0 });
    },
  );

  it('keeps a message with its row', async () => {
    const note = '          PAY WAS HELD BACK FOR THIS ONE';
    expect((await keyed([row(0), note, row(1)], [row(1), row(0), note])).verdict).toBe('equivalent');
    expect((await keyed([row(0), note, row(1)], [row(1), note, row(0)])).verdict).toBe('different');
  });

  it('names the headings when the key is none of them', async () => {
    await expect(compare(listing([staff]), listing([staff]), { key: ['ID'] })).rejects.toThrow('STAFF NUMBER, NAME');
  });
});
