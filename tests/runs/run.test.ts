import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { node, planText, printing, workspaceWith } from '../support/workspace.ts';

const golden = (step, text) => ({ [`golden-reports/P/${step}/OUT.txt`]: text });

describe('a run', () => {
  it('fails with no golden, and passes once its output is approved', () => {
    const workspace = workspaceWith([printing('A', 'NET 10.00', { contains: 'NET 10.00' })]);
    const first = workspace.run();
    expect(first).toMatchObject({ status: 1, run: { status: 'failed' } });
    expect(first.step('A').outputs[0].verdict).toBe('no-golden');
    expect(first.stderr).toContain(`greenbar approve ${first.run.id} --reason`);
    expect(workspace.read(first.step('A').outputs[0].file)).toBe('NET 10.00');

    expect(workspace.cli('approve', first.run.id, '--reason', 'first run').status).toBe(0);
    expect(workspace.cli('export', first.run.id).stdout).toMatch(/Result: +failed/);
    expect(workspace.run()).toMatchObject({ status: 0, statuses: ['passed'] });
  });

  it('goes on past a difference and a failed check, and shows both', () => {
    const workspace = workspaceWith(
      [printing('A', 'NET 11.00'), printing('B', 'X', { contains: 'Y' }), printing('C', 'X')],
      { ...golden('A', 'NET 10.00'), ...golden('B', 'X'), ...golden('C', 'X') },
    );
    const { status, statuses, stderr } = workspace.run();
    expect([status, ...statuses]).toEqual([1, 'failed', 'failed', 'passed']);
    expect(stderr).toMatch(/NET 10.00.*NET 11.00.*A line holds "Y"/s);
  });

  it.each([
    ['a bad return code', { command: node('console.error("no tape"); process.exit(8)') }, /return code 8.*no tape/s],
    ['a timeout', { command: node('setInterval(() => {}, 99)'), timeout: '200ms' }, /timed out after 200ms/],
    ['a kill', { command: node('process.kill(process.pid, "SIGKILL")') }, /killed by SIGKILL/],
    ['an unknown program', { command: ['no-such-program'] }, /"no-such-program" was not found/],
  ])('stops at %s, and stays stopped', (_, step, message) => {
    const workspace = workspaceWith([
      { id: 'A', ...step },
      { id: 'B', command: node('') },
    ]);
    expect(workspace.run()).toMatchObject({
      status: 1,
      statuses: ['failed', 'not-run'],
      stderr: expect.stringMatching(message),
    });
    expect(workspace.resume()).toMatchObject({ status: 1, statuses: ['failed', 'not-run'] });
  });

  it('takes only the return codes that the plan allows', () => {
    const steps = [
      { id: 'A', command: node('process.exit(4)'), rc: [0, 4] },
      { id: 'B', command: node(''), rc: 4 },
    ];
    expect(workspaceWith(steps).run().statuses).toEqual(['passed', 'failed']);
  });

  it("does not take an earlier step's file for an output", () => {
    const lazy = { id: 'B', command: node(''), outputs: { OUT: { file: 'A.txt' } } };
    const { step, stderr } = workspaceWith([printing('A', 'X'), lazy], {
      ...golden('A', 'X'),
      ...golden('B', 'X'),
    }).run();
    expect(step('B')).toMatchObject({ status: 'failed', outputs: [{ verdict: 'missing' }] });
    expect(stderr).toContain('did not write A.txt');
  });

  it('gives a command its inputs and the clock', () => {
    const script = 'console.log(require("fs").readFileSync("data/in.txt", "utf8"), process.env.RUNDATE)';
    const step = { id: 'A', command: node(script), inputs: 'data/in.txt', outputs: { OUT: { stream: 'stdout' } } };
    const workspace = workspaceWith([step], { 'testplans/P/data/in.txt': 'CARD', ...golden('A', 'CARD 20100201\n') });
    expect(workspace.run('--clock', '2010-02-01').status).toBe(0);
    expect(workspace.run('--clock', '2010-02-30')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a date'),
    });
  });

  it('refuses a plan with no steps, and starts no run', () => {
    const workspace = workspaceWith([]);
    expect(workspace.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('no steps') });
    expect(existsSync(join(workspace.folder, 'runs'))).toBe(false);
  });

  it('refuses a journal that was edited', () => {
    const workspace = workspaceWith([printing('A', 'X')]);
    const { run } = workspace.run();
    workspace.edit(`${run.folder}/journal.jsonl`, (text) => text.replace('no-golden', 'identical'));
    expect(workspace.cli('export', run.id)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('was changed'),
    });
  });
});

describe('a manual step', () => {
  const steps = [
    { id: 'LOOK', manual: 'Look.' },
    { id: 'B', command: node('') },
  ];

  it('holds the run until it is signed', () => {
    const workspace = workspaceWith(steps);
    expect(workspace.run()).toMatchObject({ status: 3, statuses: ['waiting', 'not-run'] });
    expect(workspace.cli('sign', 'latest', 'B', '--pass').status).toBe(2);
    workspace.cli('sign', 'latest', 'LOOK', '--pass');
    expect(workspace.resume()).toMatchObject({ status: 0, statuses: ['passed', 'passed'] });
  });

  it('never passes by being deferred or skipped', () => {
    const workspace = workspaceWith(steps);
    expect(workspace.run('--defer-manual')).toMatchObject({ status: 3, statuses: ['waiting', 'passed'] });
    workspace.cli('sign', 'latest', 'LOOK', '--skip');
    expect(workspace.resume()).toMatchObject({ status: 3, statuses: ['skipped', 'passed'] });
    workspace.cli('sign', 'latest', 'LOOK', '--fail');
    expect(workspace.resume().status).toBe(1);
  });
});

describe('approval', () => {
  it.each([
    ['a failed check', printing('A', 'X', { contains: 'Y' }), 'fails the check'],
    ['a bad return code', printing('A', 'X', {}, { rc: 4 }), 'ended badly'],
  ])('is refused after %s', (_, step, why) => {
    const workspace = workspaceWith([step]);
    workspace.run();
    expect(workspace.cli('approve', 'latest', '--reason', 'R')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(why),
    });
    expect(existsSync(join(workspace.folder, 'golden-reports'))).toBe(false);
  });

  it('needs a reason, and does not overwrite a newer golden', () => {
    const workspace = workspaceWith([printing('A', 'NEW')], golden('A', 'OLD'));
    workspace.run();
    expect(workspace.cli('approve', 'latest', '--reason', ' ').status).toBe(2);
    workspace.write(golden('A', 'NEWER'));
    expect(workspace.cli('approve', 'latest', '--reason', 'R').status).toBe(1);
    expect(workspace.read('golden-reports/P/A/OUT.txt')).toBe('NEWER');
  });
});

describe('check and init', () => {
  it('name mistakes and unused goldens', () => {
    const workspace = workspaceWith([printing('A', 'X')], golden('GONE', 'X'));
    expect(workspace.cli('check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('P/GONE/OUT.txt: no plan uses'),
    });
    workspace.write({ 'testplans/Q/plan.yaml': planText([{ id: 'A', manul: 'X' }]) });
    expect(workspace.cli('check')).toMatchObject({ status: 2, stderr: expect.stringContaining('Q/plan.yaml:5:5') });
  });

  it('overwrite nothing', () => {
    const workspace = workspaceWith([], { 'testplans/R1889/plan.yaml': 'mine', '.gitignore': 'notes' });
    expect(workspace.cli('init').status).toBe(0);
    expect(workspace.read('testplans/R1889/plan.yaml')).toBe('mine');
    expect(workspace.read('.gitignore')).toBe('notes\n/runs/\n');
  });
});
