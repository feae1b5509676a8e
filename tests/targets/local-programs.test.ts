import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { node, printing, shippedWorkspace, workspaceWith } from '../support/workspace.ts';
import { GREENBAR, launch, PATIENCE } from './support.ts';

const HAS_COBC = spawnSync('cobc', ['--version']).status === 0;

/** Leaves a process in a session of its own that holds standard output, and writes down its id. */
const strays = (options, then) => `
  const child = require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'],
    { detached: true, stdio: 'inherit', ${options} });
  child.unref();
  require('fs').writeFileSync('../../../../pid', String(child.pid)); ${then}`;
const LINGER = 'setTimeout(() => {}, 60000)';

async function expectStrayEnded({ read }) {
  const stat = `/proc/${Number(read('pid'))}/stat`;
  await expect.poll(() => existsSync(stat) && !/\) Z/.test(readFileSync(stat, 'utf8')), PATIENCE).toBe(false);
}

describe.runIf(process.platform === 'linux')("a command's process tree", () => {
  it('ends at a timeout, even where a child has its own session and environment', async () => {
    const workspace = workspaceWith([{ id: 'A', timeout: '3s', command: node(strays('env: {}', LINGER)) }]);
    expect(workspace.run().step('A').problem).toMatch(/timed out after 3s/);
    await expectStrayEnded(workspace);
  });

  it('ends with the command, so that an orphan on its output holds nothing up', async () => {
    const workspace = workspaceWith([{ id: 'A', command: node(strays('', '')) }]);
    expect(workspace.run().status).toBe(0);
    await expectStrayEnded(workspace);
  });

  it.each([[['P']], [['P', 'Q', '--jobs', '2']]])('ends at a stop of run %j', async (args) => {
    const workspace = workspaceWith([{ id: 'A', command: node(strays('', LINGER)) }], {
      'testplans/Q/plan.yaml': 'format: 1\ntitle: Q\nsteps: [{ id: M, manual: Look }]',
    });
    const { child, seen, status } = launch(workspace.folder, [...GREENBAR, 'run', ...args]);
    await expect.poll(() => Number(workspace.read('pid')), PATIENCE).toBeGreaterThan(0);
    child.kill('SIGINT');
    expect([await status, seen.text]).toEqual([3, expect.stringContaining('A was cut midway')]);
    await expectStrayEnded(workspace);
  });
});

describe('a command', () => {
  it('finds its files in DD_NAME, and its variables as --set gives them', () => {
    const copy = `const fs = require('fs'), { DD_IN, DD_OUT, CLASS } = process.env;
      fs.writeFileSync(DD_OUT, fs.readFileSync(DD_IN) + CLASS)`;
    const step = { id: 'A', command: node(copy), inputs: ['in.txt'], dd: { IN: 'in.txt', OUT: 'new/out.txt' } };
    const workspace = workspaceWith(
      [{ ...step, outputs: { OUT: { file: 'new/out.txt' } } }],
      { 'testplans/P/in.txt': 'CLASS ' },
      { variables: { CLASS: 'A' } },
    );
    expect(workspace.read(workspace.run('--set', 'CLASS=B').step('A').outputs[0].file)).toBe('CLASS B');
    expect(workspace.run('--set', 'CLAS=B').stderr).toMatch(/variable CLAS.*CLASS/);
    expect(workspace.run('--set', 'CLASS=A,B').stderr).toMatch(/goes into JCL/);
  });

  it('may print more than Greenbar could hold', () => {
    const flood = "for (let n = 0; n < 128; n++) require('fs').writeSync(1, Buffer.alloc(2 ** 20, 'X\\n'))";
    const { folder } = workspaceWith([{ id: 'A', command: node(flood) }]);
    const result = greenbar(folder, ['run', 'P', '--json'], { NODE_OPTIONS: '--max-old-space-size=64' });
    expect(result.status).toBe(0);
    expect(statSync(join(folder, result.json().runs[0].folder, 'steps/A/logs/stdout.txt')).size).toBe(2 ** 27);
  });

  it.skipIf(process.platform === 'win32')('that is not executable says so', () => {
    const steps = [printing('A', 'x'), { id: 'B', command: ['./A.txt'] }];
    expect(workspaceWith(steps).run().step('B').problem).toMatch(/Make it executable/);
  });
});

describe('the COBOL example', () => {
  function example() {
    const workspace = shippedWorkspace('COBOL');
    expect(existsSync(join(workspace.folder, 'testplans/COBOL'))).toBe(false);
    workspace.cli('init', '--example', 'COBOL');
    return workspace;
  }

  it('fails where there is no compiler', () => {
    const { status, stdout } = greenbar(example().folder, ['run', 'COBOL'], { PATH: '/nowhere' });
    expect([status, stdout]).toEqual([1, expect.stringContaining('"cobc" was not found')]);
  });

  it.runIf(HAS_COBC)('passes, and fails by the right total once one rounding is dropped', () => {
    const workspace = example();
    expect(workspace.run().status).toBe(0);
    workspace.edit('testplans/COBOL/PAYCALC.cbl', (source) => source.replace('GROSS ROUNDED', 'GROSS'));

    // In hundred-millionths of a dollar. A card loses a cent where half a cent or more is cut off.
    const cards = workspace.read('testplans/COBOL/timecards.txt').trimEnd().split('\n');
    const exact = cards.map((card) => {
      const [hours, rate] = [BigInt(card.slice(30, 35)), BigInt(card.slice(36, 43))];
      return (hours * 100n + (hours > 8000n ? (hours - 8000n) * 50n : 0n)) * rate;
    });
    const lost = exact.filter((gross) => gross % 1_000_000n >= 500_000n).length;
    expect(lost).toBeGreaterThan(1);

    const { status, step } = workspace.run();
    expect(status).toBe(1);
    expect(step('PAY').outputs.map(({ totals }) => totals.GROSS)).toEqual([`-0.0${lost}`, `-0.0${lost}`]);
  });
});
