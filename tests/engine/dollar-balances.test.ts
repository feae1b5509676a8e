import { expect, test } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

const readFrom = (records) => (jcl) => jcl.replace('DD DSN=&HLQ..COM3940,DISP=SHR', records);

test.each([
  ['the old length', (jcl) => jcl.replace('1390', '1270'), 'ABEND S002', 'HAS LRECL 1270, BUT A RECORD IS 1390'],
  ['too long a record', (jcl) => jcl.replace('1390', '1391'), 'CC 0012', 'GIVE DD COM3940 LRECL=1390'],
  ['a card in its place', readFrom('DD *\n457000001\n/*'), 'CC 0012', 'GIVE DD COM3940 LRECL=1390'],
])('COM3940 with %s stops the compute', { timeout: 60_000 }, (_, change, returnCode, message) => {
  const { run, edit, read } = shippedWorkspace('R1738');
  edit('testplans/R1738/jcl/MONOV06.jcl', change);
  const step = run('--defer-manual').step('MONOV06');
  expect(step).toMatchObject({ status: 'failed', returnCode });
  expect(step.outputs.flatMap(({ file }) => (file ? read(file) : [])).join('\n')).toContain(message);
});
