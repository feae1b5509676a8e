import { expect, test } from 'vitest';
import { loadedCampus, press } from './campus.ts';

test.each([
  [10, /FEE 10 +50\.00 +\n NET PAY +4,500\.00/],
  [11, /FEE 9 +50\.00 +\n 2 OTHER DEDUCTIONS +100\.00 +\n NET PAY +4,450\.00/],
])('a rush check accounts for all of %i deductions', async (count, ending) => {
  const { host, sql } = await loadedCampus();
  const fees = Array.from(
    { length: count },
    (_, at) => `('${101 + at}', 'FEE ${at + 1}', '${1001 + at}', 'GROSS', 1, 0, 'N', 'OTHER')`,
  );
  sql(`DELETE FROM PPPGTN;\nINSERT INTO PPPGTN VALUES\n${fees.join(',\n')};`);
  const terminal = host.connect();
  press(terminal, 'ENTER', { 'Next Func': 'OPT1', ID: '333333037' });
  press(terminal, 'PF11');
  const payment = { Trn: 'FT', 'Pay End': '093009', LACFPS: '3 404918 19900 1', Ttl: '7274', DOS: 'BYA', Rate: '5000' };
  expect(press(terminal, 'ENTER', payment)).toMatch(ending);
});
