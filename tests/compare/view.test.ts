import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compareFiles, openView } from '../../core/compare/index.ts';
import { cellsOf, selectionOf } from '../../renderer/viewer/cells.ts';
import { Folds, stretchesOf } from '../../renderer/viewer/folds.ts';
import { rulerText } from '../../renderer/viewer/ruler.ts';
import { filePair } from './support.ts';

async function viewOf(golden, actual, options) {
  const files = filePair(golden, actual);
  const view = await openView(files, options, (await compareFiles(files, options)).store());
  onTestFinished(() => view.close());
  return view;
}

const table = () =>
  viewOf('ID,NAME,PAY\nA,Ann,1.00\nB,Bo,2.00\nC,Cy,3.00\n', 'ID,NAME,PAY\nD,Di,4.00\nC,,3.00\nA,Ann,1.50\n', {
    as: 'table',
    key: ['ID'],
  });

test('a line is found though rows are matched out of order', async () => {
  const view = await table();
  for (const number of [1, 2, 3, 4])
    expect(view.rows(view.locate({ unit: 'line', number }), 1)[0].actual.line).toBe(number);
  expect(view.locate({ unit: 'line', number: 5 })).toBeUndefined();
  expect(view.locate({ unit: 'page', number: 1 })).toBeUndefined();
});

test('a total leads to the changed, added and removed rows that make it up', async () => {
  const view = await table();
  const rows = view.changeRowsOf({ column: 'PAY' }).map((row) => view.rows(row, 1)[0]);
  expect(rows.map(({ golden, actual }) => (actual ?? golden).text[0]).sort()).toEqual(['A', 'B', 'D']);
});

test('a cell that became blank has both values, and can be selected', async () => {
  const view = await table();
  const { columns } = view.outline.grid;
  const row = view.rows(0, 9).find(({ actual }) => actual?.text.startsWith('C'));
  expect(cellsOf(row, columns).slice(0, 3)).toEqual([
    { value: 'C', differs: false },
    { value: '', was: 'Cy', differs: true },
    { value: '3.00', differs: false },
  ]);
  expect(selectionOf(row, columns, 2)).toMatchObject({ side: 'actual', start: 3, endExclusive: 7, column: 'PAY' });
});

test('a search reads both sides, takes its text as it is, and stays within its stretch', async () => {
  const view = await viewOf('a.c\nabc\nold\nA.C\n', 'a.c\nabc\nA.C\n', { as: 'text' });
  const all = { start: 0, count: 99 };
  expect(view.search({ text: 'OLD' }, all, false)).toBe(2);
  expect(view.search({ text: 'a.c' }, all, true)).toBe(3);
  expect(view.search({ text: 'a.c' }, { start: 1, count: 2 }, false)).toBeUndefined();
  expect(view.search('excused', all, false)).toBeUndefined();
});

test('folds account for every row once, and never hide a difference or an opened row', () => {
  const someRows = fc.uniqueArray(fc.nat(199), { maxLength: 12 });
  fc.assert(
    fc.property(someRows, someRows, (changes, opened) => {
      const folds = new Folds(
        200,
        changes,
        opened.map((start) => ({ start, count: 1 })),
      );
      const slots = folds.slots(0, 999);
      const places = slots.flatMap(({ folded = 1 }, place) => Array(folded).fill(place));
      expect(places).toEqual(Array.from({ length: 200 }, (_, row) => folds.placeOf(row)));
      expect(slots.map(({ row }) => row)).toEqual(slots.map((_, place) => places.indexOf(place)));
      const loaded = stretchesOf(slots).flatMap(({ start, count }) =>
        Array.from({ length: count }, (_, at) => start + at),
      );
      expect(loaded).toEqual(expect.arrayContaining([...changes, ...opened]));
    }),
    { seed: 1 },
  );
});

test('each number of the ruler ends on its column', () => {
  expect(rulerText(0, 20)).toBe('----+---10----+---20');
  expect(rulerText(94, 8)).toBe('+--100--');
});
