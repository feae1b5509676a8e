import { expect, test } from 'vitest';
import { shippedWorkspace } from '../support/workspace.ts';

const THIS_FILE = 'DD DSN=&HLQ..COM3940,DISP=SHR';

test.each([
  ['its old length', 'MONOV06', ['1390', '1270'], 'ABEND S002', 'HAS LRECL 1270, BUT A RECORD IS 1390'],
  ['no balances', 'MONOV06', [THIS_FILE, 'DD *\n457000001MO20061130\n/*'], 'CC 0012', 'COLUMNS 1261-1270'],
  ['another month', 'MOOCT06', [THIS_FILE, 'DD *\n457000001MO20060930\n/*'], 'CC 0012', 'OF THIS CYCLE'],
])('COM3940 with %s stops the compute', { timeout: 60_000 }, (_, job, [from, to], returnCode, message) => {
  const { run, edit, read } = shippedWorkspace('R1738');
  edit(`testplans/R1738/jcl/${job}.jcl`, (jcl) => jcl.replace(from, to));
  const result = run('--defer-manual');
  expect(result.step(job)).toMatchObject({ status: 'failed', returnCode });
  expect(read(`runs/${result.run.id}/steps/${job}/logs/JESYSMSG.txt`)).toContain(message);
});
