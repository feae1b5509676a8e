import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instalmentOf } from '../../engine/ucbens/terms.ts';
import { emptyHost, press, shipped } from './campus.ts';

/** Repays month by month, with no closed formula. The sign of what is left is exact. */
function owedAfter(cents, rate, months, halfCentsAMonth) {
  let [owed, unit] = [2n * cents, 1n];
  for (let month = 0n; month < months; month++) {
    unit *= 1_200_000n;
    owed = owed * (1_200_000n + rate) - halfCentsAMonth * unit;
  }
  return owed;
}

test('an instalment is the nearest cent to the one that leaves nothing owed', () => {
  expect(instalmentOf(5_000_000n, 6600n, 180n)).toBe(43_831n);
  const rates = fc.oneof(fc.constant(0n), fc.bigInt(1n, 25_000n));
  fc.assert(
    fc.property(fc.bigInt(1n, 5_000_000n), rates, fc.bigInt(1n, 180n), (cents, rate, months) => {
      const halves = 2n * instalmentOf(cents, rate, months);
      return owedAfter(cents, rate, months, halves - 1n) >= 0n && owedAfter(cents, rate, months, halves + 1n) < 0n;
    }),
    { seed: 1, numRuns: 1000, examples: [[100n, 6000n, 1n]] },
  );
});

async function loanOffice(changes = '') {
  const { host, write, submit, sql } = await emptyHost();
  for (const file of readdirSync('testplans/UCBENS/data/UCBENS')) {
    write(`UCBENS(${file.replace('.tsv', '')})`, shipped(`UCBENS/data/UCBENS/${file}`));
  }
  write('CARDLIB(IVR0921)', shipped('UCBENS/cardlib/IVR0921'));
  const run = (job) => submit(shipped(`UCBENS/jcl/${job}.jcl`).replace('&RUNDATE', '20000921'));
  run('UCBLOAD');
  if (changes) sql(changes);
  const requests = run('IVR0921').UCB1001;
  const signOn = (user) => {
    const terminal = host.connect(user);
    press(terminal, 'CLEAR');
    return { terminal, screen: press(terminal, 'ENTER', { Transaction: 'LOAN' }) };
  };
  return { requests, signOn };
}

test('a worksheet that someone else has changed is not saved', async () => {
  const { signOn } = await loanOffice();
  const [first, second] = [signOn('EDITOR1').terminal, signOn('EDITOR1').terminal];
  for (const terminal of [first, second]) press(terminal, 'ENTER', { 'Loan Nbr': '01-00002' });
  press(first, 'PF5', { 'Loan Term': '24' });
  const screen = press(second, 'PF5', { 'Loan Term': '36' });
  expect(screen).toContain('S14');
  expect(screen).toContain('Loan Term: 24');
});

test('a new loan never takes the number of a loaded one, and a stranger sees no queue', async () => {
  const { requests, signOn } = await loanOffice("UPDATE UCBLON SET LOAN_NBR = '01-00007' WHERE CHECK_NBR = 4001;");
  expect(requests).toMatch(/100001 +01-00008/);
  expect(signOn('NOBODY').screen).toContain('DFHAC2206');
});
