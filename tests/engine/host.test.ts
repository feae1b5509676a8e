import { expect, test } from 'vitest';
import { emptyHost, loadedCampus, shipped } from './campus.ts';

test.each([
  ['//S EXEC PGM=IEFBR14', 'LINE 1: THE FIRST STATEMENT'],
  ['//J JOB\n//S EXEC PGM=IEFBR14,\n//D DD DUMMY', 'LINE 2: EXPECTED CONTINUATION'],
  ['//J JOB\n//S EXEC PGM=IEFBR14\n//D DD DSN=&NONE..X', 'LINE 3: SYMBOL &NONE'],
  ['//J JOB\n//S EXEC PGM=IEFBR14\n//D DD DSN=T.GONE,DISP=SHR', 'LINE 3: S D - DATA SET T.GONE NOT FOUND'],
  ['//J JOB\n//S EXEC PGM=IEFBR14\n//D DD DSN=T.X,DSIP=SHR', 'LINE 3: KEYWORD DSIP'],
  ["//J JOB\n//S EXEC PGM=IEFBR14,PARM='A", 'LINE 2: AN APOSTROPHE'],
])('bad JCL names its line and cause: %j', async (jcl, cause) => {
  const { submit } = await emptyHost();
  expect(submit(jcl)).toMatchObject({ retcode: 'JCL ERROR', JESYSMSG: expect.stringContaining(cause) });
});

test('after an abend, only steps with COND=EVEN run', async () => {
  const { submit } = await emptyHost();
  const job = submit('//J JOB\n//A EXEC PGM=NONE\n//B EXEC PGM=IEFBR14\n//C EXEC PGM=IEFBR14,COND=EVEN');
  expect(job.retcode).toBe('ABEND S806');
  expect(job.JESYSMSG).toMatch(/B - STEP WAS NOT EXECUTED\n.* C - STEP WAS EXECUTED/);
});

test('concatenation, symbols and fixed records', async () => {
  const { host, submit, write } = await emptyHost();
  write('LIB(ONE)', 'A\n');
  submit(`//J JOB\n// SET M=ONE\n//S EXEC PGM=IEBGENER\n//SYSUT1 DD DSN=&HLQ..LIB(&M),DISP=SHR\n// DD *\nB
//SYSUT2 DD DSN=T.OUT,DISP=(,CATLG),   A COMMENT\n//  DCB=(RECFM=FB,LRECL=3)`);
  expect(String(host.readDataSet('T.OUT'))).toBe('A  \nB  \n');
});

test('SQL runs over column 72, keeps decimals, and refuses what a load would', async () => {
  const { sql } = await loadedCampus();
  const split = `${"SELECT PRM_VALUE FROM PPPPRM WHERE PRM_NAME = 'OAS".padStart(72)}\nDI LIMIT'; -- it's; the end`;
  expect(sql(split)).toMatchObject({ retcode: 'CC 0000', SYSPRINT: expect.stringContaining('106800.00') });
  expect(sql("UPDATE PPPDIS SET PAY_END_DATE = '2009-02-30';").retcode).toBe('CC 0008');
});

test('tables and the job counter outlive the host', async () => {
  const { folder } = await loadedCampus();
  const again = await emptyHost(folder);
  const job = again.sql('SELECT COUNT(*) AS N FROM PPPPER;');
  expect(job.SYSPRINT).toMatch(/^ +300 /m);
  expect(job.JESMSGLG).toContain('JOB00004');
});

test('a bad record names its place and rolls the whole load back', async () => {
  const { sql, submit, write } = await loadedCampus();
  write('UDB2EDB(PPPDIS)', shipped('common/data/UDB2EDB/PPPDIS.tsv').replace('18.75', '18.7S'));
  const job = submit(shipped('common/jcl/LOADEDDB.jcl'));
  expect(job.retcode).toBe('CC 0012');
  expect(job.SYSOUT).toContain("PPPDIS RECORD 3: DIST_PAYRATE IS '18.7S'");
  expect(sql('SELECT * FROM PPPPER;').SYSPRINT).toContain('OF 300 ROW');
});

test('a table as a spreadsheet saves it loads the same', async () => {
  const { sql, submit, write } = await loadedCampus();
  const before = sql('SELECT * FROM PPPDIS;').SYSPRINT;
  const clean = shipped('common/data/UDB2EDB/PPPDIS.tsv');
  write('UDB2EDB(PPPDIS)', `${clean.replaceAll('2008-07-01', '7/1/2008').replaceAll('5000.00', '"5,000"')}\t\t\n`);
  expect(submit(shipped('common/jcl/LOADEDDB.jcl')).retcode).toBe('CC 0000');
  expect(sql('SELECT * FROM PPPDIS;').SYSPRINT).toBe(before);
});
