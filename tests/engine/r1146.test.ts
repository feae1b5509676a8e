import { expect, test } from 'vitest';
import { DATE_FIELD, digitsField, readRecord, signedField, textField, writeRecord } from '../../engine/kit/records.ts';
import { shippedWorkspace } from '../support/workspace.ts';

const LAYOUT = { ID: digitsField(3), DAY: DATE_FIELD, AMOUNT: signedField(4), NAME: textField(5) };
const VALUES = { ID: '007', DAY: '2008-02-29', AMOUNT: -125n, NAME: 'ADA' };

test("the run log has the release's runs, inputs and outputs, row for row", { timeout: 60_000 }, () => {
  const { run, cli, read } = shippedWorkspace('R1146');
  run();
  cli('export', 'latest', '--format', 'tsv', '--out', 'log.tsv');
  const rows = read('log.tsv')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows.map(([number, name, , inputs, outputs, , result]) => [number, name, inputs, outputs, result])).toEqual([
    ['RUN', 'JCL NAME', 'INPUT(S)', 'OUTPUT(S)', 'RESULT'],
    ['1', 'LOADCTL', 'UDB2CTL*', 'CTL', 'passed'],
    ['2', 'LOADEDDB', 'UDB2EDB*', 'EDB', 'passed'],
    ['4', 'RUNI740', 'EDB; CTL; HISTUPD*', 'HISTNEW*; UCRSFM*; PPI7400**', 'passed'],
    ['5', 'RUN711', 'EDB; CTL', 'FCPEMPL*; PPP7111**', 'passed'],
    ['6', 'ONETIME', 'EDB; CTL; HISTOLD*', 'HISTCONV*; POT11461**', 'passed'],
  ]);
});

test.each([
  ['a member twice', (text) => text + text, 'RECORD 14: MEMBER 222222013 IS ON THE FILE TWICE'],
  ['a bad amount', (text) => text.replace('+00790000', '+0079OOOO'), 'RECORD 1: SERVICE_MONTHS IN COLUMNS 54-62'],
])('a history with %s stops the job', { timeout: 60_000 }, (_, change, message) => {
  const { run, edit, read } = shippedWorkspace('R1146');
  edit('testplans/R1146/data/HISTUPD', change);
  const step = run().step('RUNI740');
  expect(step).toMatchObject({ status: 'failed', returnCode: 'CC 0012' });
  expect(read(step.outputs[0].file)).toContain(message);
});

test('a record reads back as written, with or without trailing blanks', () => {
  expect(writeRecord(LAYOUT, VALUES)).toBe('00720080229-0125ADA  ');
  for (const blanks of ['', '  ', '      ']) expect(readRecord(LAYOUT, `00720080229-0125ADA${blanks}`)).toEqual(VALUES);
});

test('a value is never cut to fit', () => {
  expect(() => writeRecord(LAYOUT, { ...VALUES, AMOUNT: 10000n })).toThrow('AMOUNT HOLDS A SIGN AND 4 DIGITS');
});

test.each([
  ['0 720080229-0125ADA', 'ID IN COLUMNS 1-3'],
  ['00720090229-0125ADA', 'DAY IN COLUMNS 4-11'],
  ['00720080229-012', 'AMOUNT IN COLUMNS 12-16'],
  ['00720080229-0125ADA  X', 'DATA AFTER COLUMN 21'],
])('%s is refused', (record, message) => {
  expect(() => readRecord(LAYOUT, record)).toThrow(message);
});
