import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Aligner } from '../../core/compare/align/aligner.ts';
import { shortestPath } from '../../core/compare/align/myers.ts';
import { compare, listing, paged, row } from './support.ts';

const holds = (property, numRuns) => fc.assert(property, { seed: 4401, numRuns });

test('a report reads the same whether its headings are matched by bytes or decoded', () =>
  holds(
    fc.asyncProperty(
      fc.integer({ min: 3, max: 9 }),
      fc.nat(),
      fc.constantFrom(...'17 X.-/'),
      async (size, place, typo) => {
        const body = Array.from({ length: 24 }, (_, n) => row(n));
        const text = listing(paged(body, size), { date: '05/06/12' });
        const at = place % text.length;
        const pair = [listing(paged(body, 4)), text.slice(0, at) + typo + text.slice(at + 1)];
        // Any mask makes the reader decode every heading.
        const [fast, general] = [await compare(...pair), await compare(...pair, { mask: ['NOWHERE'] })];
        expect({ ...fast, warnings: [] }).toEqual({ ...general, warnings: [] });
      },
    ),
    150,
  ));

test('rows matched in step, by hash and by cell give one answer', () => {
  const edits = fc.array(fc.tuple(fc.nat(299), fc.integer({ min: -30, max: 30 })), { maxLength: 8 });
  return holds(
    fc.asyncProperty(edits, async (list) => {
      const golden = Array.from({ length: 300 }, (_, n) => [n, `${n % 7}.00`]);
      const actual = [...golden];
      for (const [at, count] of list)
        if (count < 0) actual.splice(at, -count);
        else if (count % 2) actual.splice(at, 1, [1000 + at * 31 + count, '9.99']);
        else actual.splice(at, 0, ...golden.slice(0, count));
      const text = (rows, mark) => ['ID,PAY', ...rows].join('\n').replaceAll(',', mark);
      const answer = async (rows, mark) => {
        const { counts, netTotals } = await compare(text(golden, ','), text(rows, mark), { key: ['ID'] });
        return { counts, netTotals };
      };
      const inStep = await answer(actual, ',');
      expect(await answer(actual.toReversed(), ',')).toEqual(inStep);
      expect(await answer(actual, '\t')).toEqual(inStep);
    }),
    30,
  );
});

test('aligning in strides matches as many rows as one exact search', () => {
  const edit = fc.tuple(fc.nat(60_000), fc.nat(160), fc.nat(160));
  holds(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const golden = Array.from({ length: 60_000 }, (_, n) => n);
      const actual = [...golden];
      for (const [at, lost, gained] of edits) actual.splice(at, lost, ...Array(gained).fill(-1));
      const [a, b] = [Int32Array.from(golden), Int32Array.from(actual)];
      let exact = 0;
      shortestPath(a, b, { edits: 5000, steps: 1e9 }).trace((_x, _y, count) => {
        exact += count;
      });
      const matched = [...new Aligner().align(a, b)].flatMap((partner, at) => (partner < 0 ? [] : [[at, partner]]));
      expect(matched.length).toBe(exact);
      expect(matched.every(([at, partner], n) => a[at] === b[partner] && partner > (matched[n - 1]?.[1] ?? -1))).toBe(
        true,
      );
    }),
    12,
  );
});
