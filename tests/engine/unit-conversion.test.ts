import { expect, test } from 'vitest';
import { emptyHost } from './campus.ts';

const PARTS = 'LOCATION CHAR(1), ACCOUNT CHAR(6), FUND CHAR(5), SUB_ACCOUNT CHAR(1)';

async function convert(columns, record) {
  const { sql, submit } = await emptyHost();
  const lines = columns.split(', ').map((column) => `${column} NOT NULL,\n`);
  if (columns) sql(`CREATE TABLE PPPFBA (ID CHAR(2) NOT NULL,\n${lines.join('')}PRIMARY KEY (ID));`);
  const printed = ['NEWROWS', 'CONVRPT', 'SYSOUT'].map((name) => `//${name} DD SYSOUT=*\n`).join('');
  return submit(`//C JOB\n//S EXEC PGM=PPO1138C\n//OLDROWS DD *\n${record}\n/*\n${printed}`);
}

test.each([
  ['before', PARTS],
  ['before, written in small letters,', PARTS.toLowerCase()],
  ['after', 'FULL_ACCT_UNIT CHAR(30)'],
])('a table with a local column converts %s its DDL', async (_, unit) => {
  const result = await convert(`${unit}, BALANCE DECIMAL(5,2), TERMS DECIMAL(3)`, 'A13004918009000-01250+007');
  expect(result.NEWROWS).toBe(`A1${'3 004918 00900 0'.padEnd(30)}-01250+007\n`);
  expect(result.SYSOUT).toMatch(/TOTAL BALANCE -12\.50\s+PPPFBA TOTAL TERMS 7\s/);
});

test.each([
  ['', "THERE IS NO TABLE 'PPPFBA'"],
  ['BALANCE DECIMAL(5,2)', 'HAS NO ACCOUNTING UNIT'],
  [`${PARTS.replace('(6)', '(7)')}, BALANCE DECIMAL(5,2)`, 'HAS NO ACCOUNTING UNIT'],
  [`${PARTS}, BALANCE CHAR(6)`, 'HAS NO DECIMAL COLUMN BALANCE'],
])('a table of (%s) is refused, and nothing is written', async (columns, message) => {
  const { retcode, SYSOUT, NEWROWS } = await convert(columns, 'A13004918009000-01250');
  expect([retcode, NEWROWS]).toEqual(['CC 0012', undefined]);
  expect(SYSOUT).toContain(message);
});
