import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareFiles, openView, readRows } from '../../core/compare/index.ts';
import { compare, filePair } from './support.ts';

const HEADER = ['ID', 'NAME', 'DEPT', 'GROSS'];
const KEY = { key: ['ID'] };
const holds = (...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 1104, numRuns: Number(process.env.TABLE_RUNS ?? 60) });

const row = fc.tuple(
  fc.integer({ min: 1, max: 9 }).map((id) => `00${id}`),
  fc.constantFrom('Inés Wren', 'Lark, Bo', 'Al "Red" Finch', 'a;b|c', 'two\nlines', '"', ''),
  fc.constantFrom('021', '21', '130', ''),
  fc.integer({ min: -300, max: 300 }).map((cents) => (cents / 4).toFixed(2)),
);
const rows = fc.array(row, { minLength: 1, maxLength: 10 });
const options = fc.constantFrom({ as: 'table' }, KEY, { key: ['ID,DEPT'] });
/** Two tables with rows in common. */
const related = fc
  .array(fc.tuple(row, row, fc.constantFrom('same', 'same', 'edit', 'add', 'remove')), { minLength: 1, maxLength: 10 })
  .map((steps) => [
    steps.filter(([, , step]) => step !== 'add').map(([cells]) => cells),
    steps
      .filter(([, , step]) => step !== 'remove')
      .map(([cells, other, step]) => (step === 'edit' ? cells.with(3, other[3]) : cells)),
  ]);

function saved(body, { delimiter = ',', end = '\n', quoteAll = false, order = [0, 1, 2, 3] } = {}) {
  const written = (cell) =>
    quoteAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return [HEADER, ...body].map((cells) => order.map((at) => written(cells[at])).join(delimiter) + end).join('');
}

const textOf = (cells) => cells.join('\t').replaceAll('\n', '␊');
const linesOf = async (file) => [...(await readRows(file, { as: 'table' }))].map(({ line }) => line);

test('any edit to an unmasked cell is found', () =>
  holds(
    rows,
    fc.nat(),
    fc.constantFrom(0, 2, 3),
    fc.constantFrom(...'0-x.,"é'),
    fc.nat(),
    options,
    fc.boolean(),
    async (body, nth, column, typed, place, how, masked) => {
      const at = nth % body.length;
      const cell = body[at][column];
      const cut = place % (cell.length + 1);
      const edited = body.with(at, body[at].with(column, cell.slice(0, cut) + typed + cell.slice(cut)));
      const result = await compare(saved(body), saved(edited), { ...how, ...(masked && { 'mask-field': ['NAME'] }) });
      expect(result.verdict).toBe('different');
    },
  ));

test('applying the changes to the golden gives the actual', () =>
  holds(related, options, async ([golden, actual], how) => {
    const { changes } = await compare(saved(golden), saved(actual), how);
    const patched = golden.map(textOf);
    for (const change of changes) {
      if (change.type !== 'added') expect(patched.splice(patched.indexOf(change.golden), 1)).toEqual([change.golden]);
      if (change.type === 'added') patched.push(change.actual);
      if (change.type !== 'changed') continue;
      const cells = change.golden.split('\t');
      for (const { name, actual: value } of change.fields) cells[HEADER.indexOf(name)] = value;
      patched.push(textOf(cells));
    }
    expect(patched.sort()).toEqual(actual.map(textOf).sort());
  }));

test('with a key, shuffled rows are equivalent', () =>
  holds(
    rows.chain((body) => fc.tuple(fc.constant(body), fc.shuffledSubarray(body, { minLength: body.length }))),
    async ([body, shuffled]) => {
      expect((await compare(saved(body), saved(shuffled), KEY)).changes).toEqual([]);
    },
  ));

test('a repeated row is never dropped', () =>
  holds(rows, fc.nat(), fc.nat(), options, async (body, from, to, how) => {
    const again = body[from % body.length];
    const { changes } = await compare(saved(body), saved(body.toSpliced(to % body.length, 0, again)), how);
    expect(changes).toMatchObject([{ type: 'added', actual: textOf(again) }]);
  }));

test('the net is the difference of the sums, and swapping sides negates it', () =>
  holds(related, options, async ([golden, actual], how) => {
    const sum = (body) => body.reduce((total, cells) => total + Number(cells[3]), 0);
    const net = async (a, b) => Number((await compare(saved(a), saved(b), how)).netTotals.GROSS ?? 0);
    expect(await net(golden, actual)).toBe(sum(actual) - sum(golden));
    expect(await net(actual, golden)).toBe(sum(golden) - sum(actual));
  }));

const form = fc.record({
  delimiter: fc.constantFrom(...',;|\t'),
  end: fc.constantFrom('\n', '\r\n', '\n\n'),
  quoteAll: fc.boolean(),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
});
const encode = fc.constantFrom(
  (text) => text,
  (text) => `\uFEFF${text}`,
  (text) => `${text}\x1a`,
  (text) => `Wage list\nOctober\n${text}`,
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
);

test('every saved form reads the same', () =>
  holds(rows, form, encode, async (body, how, encoded) => {
    const read = [...(await readRows(filePair(encoded(saved(body, how)), '').golden, { as: 'table' }))];
    expect(
      read.filter(({ role }) => role === 'detail').map(({ fields }) => HEADER.map((name) => fields[name])),
    ).toEqual(body);
  }));

test('matching by bytes and matching by cells agree', () =>
  holds(related, form, options, async ([golden, actual], other, how) => {
    const answer = async (text) => {
      const { counts, netTotals, changes } = await compare(saved(golden), text, how);
      return { counts, netTotals, changes: changes.map(({ actualLine, ...change }) => change) };
    };
    expect(await answer(saved(actual, other))).toEqual(await answer(saved(actual)));
  }));

test('the view shows each row of both files once', () =>
  holds(related, form, encode, options, async ([golden, actual], other, encoded, how) => {
    const files = filePair(saved(golden), encoded(saved(actual.toReversed(), other)));
    const view = await openView(files, how, JSON.parse(JSON.stringify((await compareFiles(files, how)).store())));
    const shown = view.rows(0, view.outline.rowCount);
    view.close();
    for (const side of ['golden', 'actual'])
      expect(shown.flatMap((line) => line[side]?.line ?? []).sort((a, b) => a - b)).toEqual(await linesOf(files[side]));
  }));
