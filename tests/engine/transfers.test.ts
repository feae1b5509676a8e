import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadedCampus, press, shipped } from './campus.ts';

const ID = '222222013';
const [FROM, TO] = ['3 404918 19900 1', '3 404918 69085 1'];
const DPE_HEADER = shipped('UPAY646/data/UDB2EDB/PPPDPE.tsv').split('\n')[0];

async function campusWith(dpeRows) {
  const campus = await loadedCampus();
  for (const member of ['PPPBYA', 'PPPFGT', 'PPPMSG8', 'PPPPRM8'])
    campus.write(`UDB2CTL(${member})`, shipped(`transfers/data/UDB2CTL/${member}.tsv`));
  campus.write('UDB2EDB(PPPDPE)', [DPE_HEADER, ...dpeRows].join('\n'));
  for (const job of ['LOADEDDB', 'LOADCTL'])
    expect(campus.submit(shipped(`common/jcl/${job}.jcl`)).retcode).toBe('CC 0000');
  const post = (cards) => {
    campus.write('CARDLIB(TOETRANS)', cards.join('\n'));
    return campus.submit(shipped('transfers/jcl/TRANSFER.jcl'));
  };
  return { ...campus, post };
}

// The arithmetic here is on whole numbers, all far below 2^53, and uses nothing of the engine's.
const zeros = (number, width) => String(Math.abs(number)).padStart(width, '0');
const dollars = (cents) => (cents / 100).toFixed(2);
const total = (numbers) => numbers.reduce((all, each) => all + each, 0);
const centsOf = (text) => Number(text.replace(/\D/g, '')) * (text.includes('-') ? -1 : 1);
const rowsOf = (report) => report.split('\n').filter((line) => line.startsWith(` ${ID}`));
const amountsOf = (row) => row.match(/[\d,]+\.\d\d-?/g).map(centsOf);

/** Both kinds of rate times their time have six decimals. Rounds as on paper: by the first digit dropped. */
function grossByHand({ rate, time }) {
  const digits = zeros(rate * time, 5);
  return Number(digits.slice(0, -4)) + (digits.at(-4) >= '5' ? 1 : 0);
}

const charges = fc
  .sample(
    fc.record({
      unit: fc.constantFrom('H', '%'),
      rate: fc.integer({ min: 100_000, max: 999_999 }),
      time: fc.integer({ min: 1, max: 10_000 }),
      untouched: fc.integer({ min: 1, max: 900_000 }),
      sign: fc.constantFrom(1, -1),
      benefits: fc.array(fc.integer({ min: -9_999, max: 99_999 }), { minLength: 8, maxLength: 8 }),
    }),
    { seed: 646, numRuns: 80, unbiased: true },
  )
  .map((charge, index) => ({ ...charge, page: zeros(index + 1, 5), gross: grossByHand(charge) }))
  .map((charge) => ({ ...charge, whole: charge.gross + charge.untouched }));

const dpeRows = charges.map(({ page, unit, sign, whole, benefits }) =>
  ['1002', page, '01', ID, FROM, '7275', '2009-08-31', 'REG', unit === 'H' ? 100 : 1, unit, 1]
    .concat([sign * whole, ...benefits].map(dollars))
    .join('\t'),
);

function form({ page, unit, rate, time, sign, gross }, centsOff = 0) {
  const amount = zeros(gross + centsOff, 7) + (sign < 0 ? '-' : ' ');
  const [from, to] = [FROM, TO].map((fau) => fau.replaceAll(' ', ''));
  return [
    `${ID}E1${page}01${from}        7275083109REG${zeros(time, 5)}${unit}${zeros(rate, 7)}${amount}   1002`,
    `${ID}E2`,
    `${ID}E3       ${zeros(time, 5)}${amount}${to}  C${'VANTERRE, FARID'.padEnd(26)}SX`,
  ];
}

test('the gross must be rate times time to the cent', async () => {
  const { post } = await campusWith(dpeRows);
  const { PPPTOE1, PPPTOE2 } = post(charges.flatMap((charge) => [-1, 1, 0].flatMap((off) => form(charge, off))));
  expect(PPPTOE1.match(/36-513/g)).toHaveLength(2 * charges.length);
  expect(rowsOf(PPPTOE2).map((row) => amountsOf(row)[0])).toEqual(charges.map(({ sign, gross }) => sign * gross));
});

test('each benefit is within a cent of its share, and they add up to the nearest cent of the total share', async () => {
  const { post } = await campusWith(dpeRows);
  const rows = rowsOf(post(charges.flatMap((charge) => form(charge))).PPPTOE2);
  for (const [index, { gross, whole, benefits }] of charges.entries()) {
    const [, ...items] = amountsOf(rows[index]);
    const printedTotal = items.pop();
    expect(total(items)).toBe(printedTotal);
    expect(2 * Math.abs(printedTotal * whole - total(benefits) * gross)).toBeLessThanOrEqual(whole);
    for (const [at, benefit] of benefits.entries())
      expect(Math.abs(items[at] * whole - benefit * gross)).toBeLessThanOrEqual(whole);
  }
});

test('debits equal credits, and one unit gains what the other loses', async () => {
  const { post } = await campusWith(dpeRows);
  const { PPPTOE2, PPPTOE3 } = post(charges.flatMap((charge) => form(charge)));
  const moved = [
    ...charges.map(({ sign, gross }) => sign * gross),
    ...rowsOf(PPPTOE2).map((row) => amountsOf(row).at(-1)),
  ];
  const creditColumn = PPPTOE3.split('\n')[3].indexOf('DEBIT') + 'DEBIT '.length;
  const balanceOf = (fau) =>
    total(
      rowsOf(PPPTOE3)
        .filter((row) => row.includes(fau))
        .map((row) => amountsOf(row)[0] * (row.slice(creditColumn).trim() ? -1 : 1)),
    );
  expect([balanceOf(TO), balanceOf(FROM)]).toEqual([total(moved), -total(moved)]);
  const turnover = total(moved.map(Math.abs));
  expect(PPPTOE3.match(/TOTAL (DEBITS|CREDITS).*/g).map(centsOf)).toEqual([turnover, turnover]);
});

test('any slip in a card gets an answer, never an abend', async () => {
  const { post } = await campusWith(dpeRows);
  const slip = fc.tuple(
    fc.constantFrom(...charges),
    fc.nat(2),
    fc.nat(85),
    fc.nat(2),
    fc.constantFrom(..."09-.A\t'é ", ''),
  );
  const deck = fc
    .sample(slip, { seed: 1, numRuns: 500, unbiased: true })
    .flatMap(([charge, line, at, cut, put]) =>
      form(charge).map((card, index) => (index === line ? card.slice(0, at) + put + card.slice(at + cut) : card)),
    );
  expect(post(deck).retcode).toBe('CC 0004');
});

test('a transfer held online is posted once, however often the edit is run', async () => {
  const { host, post } = await campusWith([`1002\t1\t1\t${ID}\t${FROM}\t7275\t2009-08-31\tREG\t1\t%\t900\t900`]);
  const terminal = host.connect();
  press(terminal, 'ENTER', { 'Next Func': 'ETOE' });
  press(terminal, 'ENTER', { 'Next Func': 'EDTS', ID, 'Pay Cycle': 'MO', 'Pay End': '093009' });
  expect(press(terminal, 'PF5', { 'ET Mo': '1002', Pg: '1', Ln: '1', To: TO, RC: 'C', Papers: 'SX' })).toMatch('P0006');
  for (const { PPPTOE2 } of [post([]), post([])]) expect(PPPTOE2).toMatch(/TOTAL GROSS TRANSFERRED +900\.00 /);
});
