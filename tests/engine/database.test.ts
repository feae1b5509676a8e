import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Database } from '../../engine/host/database.ts';
import { char, date, decimal, digits, oneOf, table } from '../../engine/host/tables.ts';
import { scratch } from '../support/scratch.ts';

const T = table('T', ['ID'], { ID: digits(3), NAME: char(8), DAY: date(), CODE: oneOf('A'), PAY: decimal(15, 4) });
const GOOD = { ID: '001', NAME: 'DOE', DAY: '2009-09-30', CODE: 'A', PAY: 1n };

async function opened() {
  const db = await Database.open(scratch(), [T]);
  onTestFinished(() => db.close());
  return db;
}

test('any text and any amount of 15 digits come back as they were put', async () => {
  const db = await opened();
  const most = 10n ** 15n - 1n;
  const text = fc.string({ unit: fc.constantFrom(...'"\\\'[1 \té'), maxLength: 8 });
  fc.assert(
    fc.property(text, fc.bigInt(-most, most), (NAME, PAY) => {
      db.put(T, { ...GOOD, NAME, PAY });
      expect(db.rows(T, { PAY })).toEqual([{ ...GOOD, NAME, PAY }]);
      expect(db.rows(T)).toEqual([{ ...GOOD, NAME, PAY }]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  { ID: '1' },
  { NAME: 'NINE CHAR' },
  { DAY: '2009-02-30' },
  { DAY: '20090930' },
  { CODE: '' },
  { CODE: 'a' },
  { PAY: 10n ** 15n },
  { PAY: -(10n ** 15n) },
])('%o is refused every time, among good rows', async (bad) => {
  const db = await opened();
  for (let round = 0; round < 2; round++) {
    db.put(T, GOOD);
    expect(() => db.put(T, { ...GOOD, ...bad })).toThrow(/CANNOT HOLD ROW .*CHECK constraint/);
    db.put(T, GOOD);
    db.save();
  }
  expect(db.rows(T)).toEqual([GOOD]);
});

test("a user's SQL is always checked, and the constraints that it adds hold for programs", async () => {
  const db = await opened();
  db.put(T, GOOD);
  expect(() => db.execute("UPDATE T SET CODE = 'Z'", 0)).toThrow(/CHECK constraint/);
  db.put(T, GOOD);
  db.save();
  expect(() => db.execute("UPDATE T SET CODE = 'Z'", 0)).toThrow(/CHECK constraint/);
  db.execute("ALTER TABLE T ADD NOTE TEXT CHECK (NAME <> 'ROE')", 0);
  expect(() => db.put(T, { ...GOOD, NAME: 'ROE' })).toThrow(/CHECK constraint/);
});

test('rows put in any order, with reads and failed work between, end as the last good put of each key', async () => {
  const db = await opened();
  const puts = fc.array(fc.tuple(fc.nat(80), fc.bigInt(0n, 999n)), { maxLength: 130, size: 'max' });
  const expected = new Map();
  fc.assert(
    fc.property(puts, fc.boolean(), (list, fails) => {
      const rows = list.map(([id, PAY]) => ({ ...GOOD, ID: String(id).padStart(3, '0'), PAY }));
      const work = () =>
        db.unitOfWork(() => {
          for (const row of rows) db.put(T, row);
          if (fails) throw new Error('Abend');
        });
      if (fails) expect(work).toThrow('Abend');
      else work();
      for (const row of fails ? [] : rows) expected.set(row.ID, row);
      expect(db.rows(T)).toEqual([...expected.keys()].sort().map((id) => expected.get(id)));
    }),
    { seed: 2, numRuns: 60 },
  );
});
