import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyHost, loadedCampus, shipped } from './campus.ts';

const SEEDED = { seed: 80580, numRuns: 40 };
const SCHEDULE_OF = { 805800001: 'MO', 805800011: 'MA', 805800022: 'BW', 805800023: 'SM' };
const IDS = Object.keys(SCHEDULE_OF);
const PRINTED = ['RABW', 'RAMO', 'RAMA', 'RASM', 'ELECRPT', 'POT15151', 'POT15152', 'SYSOUT'];
const linesOf = (text) => text.split('\n').filter((line) => line.trim() !== '');
const centsOf = (text) => Number(text.replace(/[,.]/g, ''));

async function settlement() {
  const { write, submit } = await loadedCampus();
  for (const library of ['UDB2EDB', 'UDB2CTL']) {
    for (const file of readdirSync(`testplans/SR80580/data/${library}`))
      write(`${library}(${file.replace('.tsv', '')})`, shipped(`SR80580/data/${library}/${file}`));
  }
  for (const job of ['LOADEDDB', 'LOADCTL']) submit(shipped(`common/jcl/${job}.jcl`));
  return (levels, earnings) => {
    const roster = IDS.map((id, at) => `01${id}${`NAME ${9 - at}`.padEnd(26)}${levels[at]}`);
    const par = earnings
      .toSorted((a, b) => a.id - b.id)
      .map(({ id, code, day, title, unit, rep, fund, dos, cents }) => {
        const gross = (cents < 0 ? '-' : '+') + String(Math.abs(cents)).padStart(9, '0');
        return `${id}${code}${day}MO${title}${unit}${rep}1 471789 ${fund} 1${dos}${gross}`;
      });
    const outputs = PRINTED.map((name) => `//${name} DD SYSOUT=*`);
    const start = ['//J JOB', '//S EXEC PGM=PPOT1515', ...outputs];
    return submit([...start, '//ROSTER DD *', ...roster, '//PARIN DD *', ...par, ''].join('\n'));
  };
}

/** The design's steps, multiplied out by hand: what 20,000 cents of earnings pay at each level. */
const FIRST_YEAR = { 1: 800, 2: 600, 3: 400 };
const LATER_YEARS = { 1: 904, 2: 703, 3: 502 };

function expectedCards(levels, earnings) {
  const selected = earnings.filter(
    ({ code, unit, rep, title, dos, day }) =>
      code !== '65' &&
      ((unit === 'IX' && rep === 'C') || (unit === 'FX' && (title === 3237 || title === 3238))) &&
      (dos === 'REG' || dos === 'RE0') &&
      day >= 20001001 &&
      day <= 20030630,
  );
  const keyOf = ({ id, day, title, fund }) => [id, Math.floor(day / 100), title, fund].join();
  return [...new Set(selected.map(keyOf))].flatMap((key) => {
    const group = selected.filter((earning) => keyOf(earning) === key);
    const [{ id, title, fund }] = group;
    const day = Math.max(...group.map((earning) => earning.day));
    const level = levels[IDS.indexOf(id)];
    const share = day < 20011001 ? FIRST_YEAR[level] : LATER_YEARS[level];
    const cents = Math.floor((group.reduce((total, each) => total + each.cents, 0) * share + 10_000) / 20_000);
    const mmddyy = String(day).replace(/^..(..)(....)$/, '$2$1');
    return cents > 0 ? [`${SCHEDULE_OF[id]} ${id} ${mmddyy} ${title} ${fund} ${cents}`] : [];
  });
}

function cardsOf(job) {
  return ['BW', 'MO', 'MA', 'SM'].flatMap((schedule) =>
    linesOf(job[`RA${schedule}`]).map((card) => {
      const [id, , day, title, , , fund, , , amount] = card.split(/ +/);
      return `${schedule} ${id} ${day} ${title} ${fund} ${centsOf(amount)}`;
    }),
  );
}

const mostly = (usual, ...others) => fc.constantFrom(...Array(2 * others.length).fill(usual), ...others);
const DAYS = [20000930, 20001001, 20001014, 20010930, 20011001, 20011031, 20020930, 20021001, 20030630, 20030701];
const someLevels = fc.array(fc.constantFrom(1, 2, 3), { minLength: IDS.length, maxLength: IDS.length });
const someEarnings = fc.array(
  fc.record({
    id: fc.constantFrom(...IDS),
    code: mostly('AU', '65', 'TX'),
    day: fc.constantFrom(...DAYS),
    title: mostly(3237, 1630, 3238),
    unit: mostly('IX', 'FX', 'CX'),
    rep: mostly('C', 'U'),
    fund: mostly(19900, 20095),
    dos: mostly('REG', 'RE0', 'RE1', 'BYA', 'SRT'),
    cents: fc.oneof(
      fc.integer({ min: -50, max: 50 }),
      fc.integer({ min: -300_000, max: 99_999_999 }),
      // Multiples of 12.50 often pay an exact half cent.
      fc.integer({ min: 1, max: 999 }).map((count) => count * 1250),
    ),
  }),
  { minLength: 60, maxLength: 200 },
);

test("each month's selected earnings are paid to the cent, in the file of the employee's schedule", async () => {
  const run = await settlement();
  fc.assert(
    fc.property(someLevels, someEarnings, (levels, earnings) => {
      expect(cardsOf(run(levels, earnings)).sort()).toEqual(expectedCards(levels, earnings).sort());
    }),
    SEEDED,
  );
}, 60_000);

test('the report and its twin add up to the payments, in order, and every earning is counted once', async () => {
  const run = await settlement();
  fc.assert(
    fc.property(someLevels, someEarnings, (levels, earnings) => {
      const job = run(levels, earnings);
      const total = (amounts) => amounts.reduce((all, amount) => all + centsOf(amount), 0);
      const due = total(expectedCards(levels, earnings).map((card) => card.split(' ').at(-1)));
      const rows = linesOf(job.ELECRPT)
        .slice(1)
        .map((line) => line.split('\t'));
      expect(total(rows.map((row) => row[9]))).toBe(due);
      expect(total(job.POT15151.match(/[\d,.]+(?= +MO *$)/gm) ?? [])).toBe(due);
      expect(rows.flat()).not.toContain('');
      const order = rows.map((row) => [row[0], row[8].slice(6), row[8], row[5]].join());
      expect(order).toEqual(order.toSorted());
      expect(total(job.POT15152.match(/(?<=(BYPASSED:|SELECTED)\D+)\d+/g))).toBe(earnings.length);
    }),
    SEEDED,
  );
}, 60_000);

test('splitting earnings within their month, or adding and reversing them, changes no payment', async () => {
  const run = await settlement();
  fc.assert(
    fc.property(someLevels, someEarnings, fc.integer({ min: 1, max: 99_999 }), (levels, earnings, part) => {
      const split = earnings.flatMap((earning) => [
        { ...earning, cents: part },
        { ...earning, cents: earning.cents - part },
      ]);
      expect(cardsOf(run(levels, split.toReversed()))).toEqual(cardsOf(run(levels, earnings)));
    }),
    { ...SEEDED, numRuns: 15 },
  );
}, 60_000);

test('SORT keeps equal keys in their order, and refuses a statement that it does not know', async () => {
  const { submit } = await emptyHost();
  const sort = (statement) =>
    submit(
      `//J JOB\n//S EXEC PGM=SORT\n//SORTOUT DD SYSOUT=*\n//SORTIN DD *\nAB2Z\nCB1Z\nZA9Z\nAB1A\n//SYSIN DD *\n ${statement}\n`,
    );
  expect(linesOf(sort('SORT FIELDS=(2,2,CH,A)').SORTOUT).map((line) => line.trim())).toEqual([
    'ZA9Z',
    'CB1Z',
    'AB1A',
    'AB2Z',
  ]);
  for (const statement of [
    'SORT FIELDS=(2,2,CH,D)',
    'SORT FIELDS=(0,2,CH,A)',
    'SORT FIELDS=(2,2,CH,A)\n SUM FIELDS=NONE',
  ])
    expect(sort(statement)).toMatchObject({ retcode: 'CC 0012', JESYSMSG: expect.stringContaining('SYSIN MUST HOLD') });
});
