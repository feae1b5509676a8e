import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { BIN } from '../support/cli.ts';
import { node, planText, printing, workspaceWith } from '../support/workspace.ts';

const PLAN = 'testplans/P/plan.yaml';
const appending = (id) => ({ id, command: node(`require('fs').appendFileSync('trail', '${id}')`) });
const trailOf = (workspace, run) => workspace.read(`${run.folder}/state/work/trail`);

describe('going back', () => {
  it('restores the work folder, undoes later steps and keeps the record', () => {
    const workspace = workspaceWith([appending('A'), appending('B'), { id: 'LOOK', manual: 'Look.' }]);
    expect(workspace.run('--to', 'A')).toMatchObject({ status: 3, statuses: ['passed', 'not-run', 'not-run'] });
    workspace.resume();
    workspace.cli('sign', 'latest', 'LOOK', '--pass');
    const { run, statuses } = workspace.resume('--again', 'B');
    expect(statuses).toEqual(['passed', 'passed', 'waiting']);
    expect(trailOf(workspace, run)).toBe('AB');
    expect(workspace.cli('export', 'latest').stdout).toContain('An earlier attempt passed');
  });

  it("restores the reference host's tables", () => {
    const count = { RESULT: { checks: [{ row: { N: 1 } }] } };
    const workspace = workspaceWith([
      { id: 'MAKE', sql: 'CREATE TABLE T (X)' },
      { id: 'ADD', sql: 'INSERT INTO T VALUES (7); SELECT COUNT(*) AS N FROM T', outputs: count },
    ]);
    workspace.run();
    expect(workspace.resume('--again', 'ADD').step('ADD').outputs[0].checks).toMatchObject([{ passed: true }]);
  });

  it.each(['SIGINT', 'SIGKILL'])('never repeats a command cut by %s unless asked', async (signal) => {
    const script = `const fs = require('fs'), mark = '../../../../mark';
      if (!fs.existsSync(mark)) setTimeout(() => {}, 3000);
      fs.appendFileSync(mark, 'X')`;
    const workspace = workspaceWith([{ id: 'PAY', command: node(script) }]);
    const child = spawn(process.execPath, [BIN, 'run', 'P'], { cwd: workspace.folder });
    await vi.waitUntil(() => existsSync(join(workspace.folder, 'mark')), { timeout: 30_000 });
    child.kill(signal);
    await once(child, 'exit');
    expect(workspace.resume()).toMatchObject({ status: 3, stderr: expect.stringContaining('--again PAY') });
    expect(workspace.read('mark')).toBe('X');
    expect(workspace.resume('--again', 'PAY').status).toBe(0);
    expect(workspace.read('mark')).toBe('XX');
  });
});

describe('a plan edited in mid-run', () => {
  it('is noticed, and left out unless adopted', () => {
    const workspace = workspaceWith([appending('A'), appending('B')]);
    workspace.run('--to', 'A');
    workspace.write({ [PLAN]: planText([appending('A'), appending('C')]) });
    const kept = workspace.resume();
    expect(kept.stderr).toContain(`Edited since the run began: ${PLAN}`);
    expect(trailOf(workspace, kept.run)).toBe('AB');
    expect(trailOf(workspace, workspace.resume('--adopt-plan').run)).toBe('AC');
  });

  it('has its outputs judged again where only the rules changed', () => {
    const steps = (rules) => [appending('A'), printing('B', 'AT 10:01', rules)];
    const workspace = workspaceWith(steps({}), { 'golden-reports/P/B/OUT.txt': 'AT 09:30' });
    const first = workspace.run();
    workspace.write({ [PLAN]: planText(steps({ mask: '\\d\\d:\\d\\d' })) });
    const second = workspace.resume('--adopt-plan');
    expect([first.status, second.status]).toEqual([1, 0]);
    expect(second.step('B').outputs[0].file).toBe(first.step('B').outputs[0].file);
    expect(workspace.cli('export', 'latest', '--format', 'tsv').stdout).toContain('under the old ones it differs');
    workspace.write({ [PLAN]: planText(steps({ mask: '\\d\\d:\\d\\d', contains: 'NET' })) });
    expect(workspace.resume('--adopt-plan').status).toBe(1);
  });
});

describe('a checklist', () => {
  const table = `Member\tDatabase\r\n${Array.from({ length: 1200 }, (_, n) => `M${n}\t${n % 2 ? 'CTL' : 'EDB'}\r\n`).join('')}`;

  it('passes only when every row has', () => {
    const workspace = workspaceWith([{ id: 'DDL', checklist: 'ddl.tsv' }], {
      'testplans/P/ddl.tsv': table,
      'shot.png': 'PNG',
    });
    const sign = (...args) => workspace.cli('sign', 'latest', 'DDL', ...args);
    workspace.run();
    expect(sign('--pass', '--matching', 'ctl').stdout).toContain('600 rows');
    sign('--skip', '--rows', '3');
    expect(sign('--pass')).toMatchObject({ status: 2, stderr: expect.stringContaining('1 row failed or skipped') });
    expect(sign('--pass', '--rows', '1201').status).toBe(2);
    sign('--pass', '--rows', '3');
    expect(workspace.resume().status).toBe(3);
    sign('--pass', '--by', 'Opal Yew', '--attach', 'shot.png');
    expect(workspace.resume().status).toBe(0);
    expect(workspace.cli('export', 'latest', '--format', 'tsv').stdout).toMatch(
      /1,200 of 1,200 rows passed.*shot.png.*Opal Yew/,
    );
    sign('--fail', '--rows', '9');
    expect(workspace.resume().status).toBe(1);
  });
});
