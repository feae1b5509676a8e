import { expect, test } from 'vitest';
import { loadedCampus, press } from './campus.ts';

const ID = '333333037';

test('a separation removes what had not begun from every table keyed by it', async () => {
  const { run, sql } = await loadedCampus();
  const setUp = sql(`
    INSERT INTO PPPAPP VALUES ('${ID}', '20', '7274', '2010-01-01',
      '9999-12-31', 'MO', 'M', 'A');
    INSERT INTO PPPATU VALUES ('${ID}', '10', 'K1'),
      ('${ID}', '20', 'G1'), ('222222013', '20', 'K2');
    INSERT INTO PPPSTP VALUES ('${ID}', '13', '001', '01',
      '2009-10-01'),
      ('${ID}', '14', '002', '01', '2009-12-01');
    CREATE TABLE OWN (EMPLOYEE_ID, DIST_NUM, NOTE,
      PRIMARY KEY (EMPLOYEE_ID, DIST_NUM));
    INSERT INTO OWN VALUES ('${ID}', '13', 'K3'),
      ('${ID}', '14', 'G2');
    CREATE TABLE PAID (EMPLOYEE_ID PRIMARY KEY, DIST_NUM, NOTE);
    INSERT INTO PAID VALUES ('${ID}', '14', 'K4');`);
  expect(setUp.retcode).toBe('CC 0000');
  const separation = run('RUNFM', { ADDDIST: `${ID} SE 111009` });
  expect(separation.PPP1800).toMatch(/UNIT 20 +TITLE_UNIT_CODE +G1.*STEP 14 +STEP +002/s);
  const left = sql(`
    SELECT '<' || group_concat(KEPT, ' ' ORDER BY KEPT) || '>'
    FROM (SELECT TITLE_UNIT_CODE AS KEPT FROM PPPATU
      UNION SELECT STEP FROM PPPSTP
      UNION SELECT NOTE FROM OWN UNION SELECT NOTE FROM PAID);`);
  expect(left.SYSPRINT).toContain('<001 K1 K2 K3 K4>');
});

async function campusWithLongDistribution() {
  const campus = await loadedCampus();
  campus.sql(`
    UPDATE PPPAPP SET APPT_BEGIN_DATE = '1949-07-01';
    UPDATE PPPDIS SET PAY_BEGIN_DATE = '1949-07-01',
      PAY_END_DATE = '2055-06-30' WHERE DIST_NUM = '11';
    INSERT INTO PPPACT VALUES ('01', 'MERIT', 'Y');`);
  const stored = (number) =>
    campus.sql(`
      SELECT PAY_BEGIN_DATE || ' ' || PAY_END_DATE || ' ' ||
      DIST_PAYRATE FROM PPPDIS
      WHERE EMPLOYEE_ID = '${ID}' AND DIST_NUM = '${number}';`).SYSPRINT;
  return { ...campus, stored };
}

test("a card or screen that leaves a distribution's dates alone keeps their century", async () => {
  const { host, run, stored } = await campusWithLongDistribution();
  run('RUNFM', { ADDDIST: `${`${ID} DS 11`.padEnd(58)}5100.00` });
  expect(stored('11')).toContain('1949-07-01 2055-06-30 5100');
  const terminal = host.connect();
  press(terminal, 'ENTER', { 'Next Func': 'EAPP', ID });
  press(terminal, 'PF5', { Rate: '5200.0000' });
  expect(stored('11')).toContain('1949-07-01 2055-06-30 5200');
});

test("the new part of a split distribution keeps its end's century", async () => {
  const { run, stored } = await campusWithLongDistribution();
  run('RUNFM', { ADDDIST: `${ID} ST 11 01 070149 002 5300.00` });
  expect(stored('11')).toContain('1949-07-01 2049-06-30 5000');
  expect(stored('16')).toContain('2049-07-01 2055-06-30 5300');
});
