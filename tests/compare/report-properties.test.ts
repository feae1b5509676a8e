import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareFiles, openView } from '../../core/compare/index.ts';
import { UserError } from '../../core/errors.ts';
import { compare, filePair, listing, paged, row } from './support.ts';

const holds = (property, numRuns = 60) => fc.assert(property, { seed: 1889, numRuns });
const money = (cents) =>
  `${Math.trunc(Math.abs(cents) / 100)}.${String(Math.abs(cents) % 100).padStart(2, '0')}${cents < 0 ? '-' : ' '}`;
const payments = fc.array(fc.tuple(fc.nat(25), fc.integer({ min: -99_999, max: 999_999 })), {
  minLength: 1,
  maxLength: 30,
});
const bodyOf = (paid) => paid.map(([who, cents]) => row(who, money(cents)).trimEnd());
const pageSize = fc.integer({ min: 3, max: 12 });
const sum = (paid) => paid.reduce((total, [, cents]) => total + cents, 0);
const centsOf = (amount = '0') => Number(amount.replace('.', ''));

const FORMS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'a DOS end-of-file byte': (text) => `${text}\x1a`,
  'no last line end': (text) => text.slice(0, -1),
};
const REPORT_FORMS = {
  'padding to 133 columns': (text) => text.replace(/^.+$/gm, (line) => line.padEnd(133)),
  'form feeds': (text) => text.replace(/^./gm, (control) => ({ 1: '\f', 0: '\n' })[control] ?? ''),
  'no page marks': (text) => text.replace(/^./gm, (control) => ({ 1: '\n\n', 0: '\n' })[control] ?? ''),
  'empty lines at the end': (text) => `${text}\n\n`,
};

describe('a saved form', () => {
  const saved = (gross) =>
    listing(
      paged(
        [
          ...bodyOf([
            [1, 1],
            [2, 2],
            [3, 3],
            [4, 4],
          ]),
          row(5, gross).replace('WREN', 'ÑUÉZ'),
        ],
        3,
      ),
    );
  const cases = [
    ...Object.entries(FORMS).map(([name, save]) => ['text', name, save]),
    ...Object.entries({ ...FORMS, ...REPORT_FORMS }).map(([name, save]) => ['report', name, save]),
  ];
  it.each(cases)('of a %s with %s gives the clean result', async (as, _, save) => {
    expect((await compare(saved('5.00'), save(saved('5.00')), { as })).verdict).toBe('equivalent');
    expect((await compare(save(saved('5.00')), saved('6.00'), { as })).counts).toEqual({
      added: 0,
      removed: 0,
      changed: 1,
    });
  });
});

describe('any report', () => {
  it('is equivalent to itself on other pages', () =>
    holds(
      fc.asyncProperty(payments, pageSize, pageSize, async (paid, a, b) => {
        const again = listing(paged(bodyOf(paid), b), { date: '12/31/12' });
        expect((await compare(listing(paged(bodyOf(paid), a)), again)).verdict).toBe('equivalent');
      }),
    ));

  it('differs after any edit outside its run date and page number', () =>
    holds(
      fc.asyncProperty(payments, pageSize, fc.nat(), fc.constantFrom(...'X7-. '), async (paid, size, seed, typed) => {
        const text = listing(paged(bodyOf(paid), size));
        const data = text.replace(/^.|(?<=DATE )\S+|(?<=PAGE )\d+/gm, (part) => '\n'.repeat(part.length));
        const places = [...data.matchAll(/./g)].filter(([was]) => was !== typed);
        const { index } = places[seed % places.length];
        expect((await compare(text, text.slice(0, index) + typed + text.slice(index + 1))).verdict).toBe('different');
      }),
      400,
    ));

  it.each([{}, { key: ['STAFF NUMBER'] }])(
    'has a net total that is the difference of the sums, either way round (%j)',
    (options) =>
      holds(
        fc.asyncProperty(payments, payments, pageSize, async (left, right, size) => {
          const [a, b] = [listing(paged(bodyOf(left), size)), listing(paged(bodyOf(right)))];
          const nets = [await compare(a, b, options), await compare(b, a, options)].map(({ netTotals }) =>
            centsOf(netTotals['GROSS PAY']),
          );
          expect(nets).toEqual([sum(right) - sum(left), sum(left) - sum(right)]);
        }),
      ),
  );

  it('becomes the actual when its changes are applied', () =>
    holds(
      fc.asyncProperty(payments, payments, pageSize, async (left, right, size) => {
        const [a, b] = [listing(paged(bodyOf(left), size)), listing(paged(bodyOf(right)))];
        const { changes } = await compare(a, b);
        const details = (text, touched) =>
          text.split('\n').flatMap((line, at) => (/^ 7/.test(line) ? [touched(at + 1, line.slice(1))] : []));
        const kept = details(a, (line, text) =>
          changes.some(({ goldenLine }) => goldenLine === line) ? [] : text,
        ).flat();
        const rebuilt = details(
          b,
          (line) => changes.find(({ actualLine }) => actualLine === line)?.actual ?? kept.shift(),
        );
        expect([rebuilt, kept]).toEqual([bodyOf(right), []]);
      }),
    ));

  it('however mangled, gives an answer that can be drawn or a clear error', () => {
    const scrap = fc.constantFrom(
      '\n',
      '\f',
      '\r',
      '\n1',
      '\n+',
      '\0',
      ' PAGE 3',
      '-----',
      'TOTAL',
      '(1.00)',
      '\t',
      'é',
      '  ',
      '10:01',
    );
    const mangled = fc
      .tuple(payments, fc.array(fc.tuple(fc.nat(), fc.nat(60), scrap), { maxLength: 12 }))
      .map(([paid, cuts]) =>
        cuts.reduce(
          (text, [seed, length, put]) => {
            const at = seed % (text.length + 1);
            return text.slice(0, at) + put + text.slice(at + length);
          },
          listing(paged(bodyOf(paid))),
        ),
      );
    const options = fc.constantFrom(
      {},
      { as: 'report' },
      { as: 'report', key: ['NAME'] },
      { as: 'report', 'mask-field': ['FUND'], tolerance: '1' },
    );
    return holds(
      fc.asyncProperty(mangled, mangled, options, async (a, b, chosen) => {
        const files = filePair(a, b);
        const compared = await compareFiles(files, chosen).catch(
          (error) => expect(error).toBeInstanceOf(UserError) && undefined,
        );
        if (!compared) return;
        const view = await openView(files, chosen, JSON.parse(JSON.stringify(compared.store())));
        const drawn = view.rows(0, view.outline.rowCount).filter(({ state }) => /changed|added|removed/.test(state));
        view.close();
        expect(drawn.length).toBe(compared.comparison.changes.length);
      }),
      300,
    );
  });
});
