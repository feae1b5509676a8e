import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divideHalfUp, parseDecimal, printedDecimal } from '../../engine/kit/decimal.ts';
import { loadedCampus, press, shipped } from './campus.ts';

test('halves round away from zero, and printed amounts read back exactly', () => {
  expect([14n, 15n, 25n, -15n].map((tenths) => divideHalfUp(tenths, 10n))).toEqual([1n, 2n, 3n, -2n]);
  fc.assert(
    fc.property(fc.bigInt(), (cents) => parseDecimal(printedDecimal(cents, 2), 2) === cents),
    { seed: 1 },
  );
});

test('history records adds, changes and deletes once', async () => {
  const { run } = await loadedCampus();
  const edit = run('RUN004B', { DOSTRANS: 'A10 NEW      A 2.0000 DOUBLE\nC10 BY2 1209\nD10 HON\nC10  BY3 1209\n' });
  expect(edit.PPP0400).toMatch(/000004 .* 00-001/);
  expect(run('RUN741').PPP7411).toMatch(/ADDS +1 .*CHANGES +1 .*DELETES +1 /s);
  expect(run('RUN741').PPP7411).toMatch(/ADDS +0 .*CHANGES +0 .*DELETES +0 /s);
});

test('any slip in a card gets an answer, never an abend', async () => {
  const { run } = await loadedCampus();
  for (const [job, member] of [
    ['RUN004B', 'DOSTRANS'],
    ['RUNFM', 'ADDDIST'],
    ['MOSEP09', 'PAYTRANS'],
  ]) {
    const cards = shipped(`R1889/cardlib/${member}`).split('\n');
    const slips = fc.tuple(fc.constantFrom(...cards), fc.nat(85), fc.nat(2), fc.constantFrom(..."09-.A*\t'é ", ''));
    const deck = fc
      .sample(slips, { seed: 1, numRuns: 500 })
      .map(([card, at, cut, put]) => card.slice(0, at) + put + card.slice(at + cut));
    expect(run(job, { [member]: deck.join('\n') }).retcode).toBe('CC 0004');
  }
});

test('a payment entered online is paid by its compute, and a cycle is paid once', async () => {
  const { host, run } = await loadedCampus();
  const terminal = host.connect();
  press(terminal, 'ENTER', { 'Next Func': 'ethf' });
  press(terminal, 'ENTER', { 'Next Func': 'ETFT', ID: '222222013', 'Pay Cycle': 'MO', 'Pay End': '093009' });
  const payment = { LACFPS: '3 404918 19900 1', TTL: '7274', DOS: 'BYA', Amount: '123.45', 'PerEnd MMDDYY': '093009' };
  expect(press(terminal, 'PF5', payment)).toMatch(/11\/12\/09 03:04:05.*UPDATE COMPLETE/s);
  expect(run('MOSEP09', { PAYTRANS: '' }).PPP4401).toMatch(/222222013\D+123\.45 /);
  expect(run('MOSEP09')).toMatchObject({ retcode: 'CC 0012', SYSUT2: expect.stringContaining('ALREADY PAID') });
});

test.each([
  ['113009', 'THERE IS NOTHING TO UPDATE'],
  ['112909', 'UPDATE COMPLETE'],
  ['120109', '08237'],
  ['113109', '08014'],
])('EAPP answers a pay end of %s on a code inactive from December', async (end, answer) => {
  const { host, run } = await loadedCampus();
  run('RUN004B', { DOSTRANS: 'C10 RE4 1209' });
  const terminal = host.connect();
  press(terminal, 'ENTER', { 'Next Func': 'EAPP', ID: '333333037' });
  press(terminal, 'PF8');
  expect(press(terminal, 'PF5', { 'Pay End': end })).toContain(answer);
});

test('CLEAR leaves the application, and its code starts it again', async () => {
  const terminal = (await loadedCampus()).host.connect();
  expect(press(terminal, 'ENTER', { 'Next Func': 'EAPP', ID: '1' })).toContain('NOT ON THE EDB');
  press(terminal, 'CLEAR');
  expect(press(terminal, 'ENTER', { Transaction: 'PPS' })).toContain('Main Menu');
});

test('a compute keeps the values of a column that DDL added', async () => {
  const { run, sql } = await loadedCampus();
  sql("ALTER TABLE PPPPCM ADD NOTE CHAR(4) NOT NULL DEFAULT '';\nUPDATE PPPPCM SET NOTE = 'KEPT';");
  expect(run('MOSEP09', { PAYTRANS: '' }).PPP4401).toContain('333333037');
  const query = "SELECT '<' || NOTE || '>' FROM PPPPCM WHERE EMPLOYEE_ID = '333333037';";
  expect(sql(query).SYSPRINT).toContain('<KEPT>');
});
