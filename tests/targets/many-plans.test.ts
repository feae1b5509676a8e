import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { node, planText, printing, workspaceWith } from '../support/workspace.ts';
import { config, GREENBAR, launch } from './support.ts';

const plans = (steps) =>
  Object.fromEntries(Object.entries(steps).map(([id, each]) => [`testplans/${id}/plan.yaml`, planText(each)]));
const inWorkspace = (script) => node(`const fs = require('fs'); process.chdir('../../../..'); ${script}`);
const QUICK = [{ id: 'A', command: node('') }];

describe('--against', () => {
  it("takes another run's outputs as the goldens", () => {
    const workspace = workspaceWith([printing('A', 'NET 10.00')]);
    const old = workspace.run().run.id;
    expect(workspace.run('--against', old).status).toBe(0);
    workspace.edit('testplans/P/plan.yaml', (plan) => plan.replace('10.00', '10.25'));
    const { status, run, stderr } = workspace.run('--against', 'latest');
    expect([status, run.against === old]).toEqual([1, false]);
    expect(stderr).toMatch(/- NET 10.00.*\+ NET 10.25/s);
    expect(stderr).not.toContain('approve');
  });

  it('needs a run for each of several plans', () => {
    const { cli } = workspaceWith([printing('A', 'ONE')], plans({ Q: [printing('A', 'TWO')] }));
    const [p, q] = cli('run', '--all', '--json')
      .json()
      .runs.map(({ id }) => id);
    expect(cli('run', '--all', '--against', p).stderr).toContain('no run of Q');
    expect(cli('run', '--all', '--against', q, '--against', p).status).toBe(0);
  });
});

describe('--jobs', () => {
  it('runs plans at once, and shows each whole in the order named', () => {
    const waits = inWorkspace("setInterval(() => fs.existsSync('done') && process.exit(0), 20)");
    const { cli } = workspaceWith(
      [{ id: 'WAITS', command: waits, timeout: '20s' }],
      plans({
        Q: [{ id: 'FAILS', command: node('process.exit(8)') }],
        R: [{ id: 'FREES', command: inWorkspace("fs.writeFileSync('done', '')") }],
      }),
    );
    const { status, stderr, json } = cli('run', 'P', 'Q', 'R', '--jobs', '2', '--json');
    expect([status, ...json().runs.map((run) => `${run.plan} ${run.status}`)]).toEqual([
      1,
      'P passed',
      'Q failed',
      'R passed',
    ]);
    expect(stderr).toMatch(/^P .*WAITS.*P passed.*\nQ .*FAILS.*Q failed.*\nR .*FREES.*R passed/s);
  });

  const SHARED = config('hand: { collect: true, database: PPS }');

  it('never has two on one database, even from two commands', async () => {
    const alone = [
      { id: 'A', command: inWorkspace("fs.mkdirSync('held'); setTimeout(() => fs.rmdirSync('held'), 500)") },
    ];
    const { folder } = workspaceWith(alone, { ...plans({ Q: alone }), ...SHARED });
    const env = { GREENBAR_HOME: scratch() };
    const both = [0, 1].map(() =>
      launch(folder, [...GREENBAR, 'run', '--all', '--jobs', '2', '--target', 'hand'], env),
    );
    expect(await Promise.all(both.map(({ status }) => status))).toEqual([0, 0]);
  });

  it('starts no plan on a database that another has left midway', async () => {
    const { folder } = workspaceWith([{ id: 'S', sql: 'SELECT 1' }], { ...plans({ Q: QUICK }), ...SHARED });
    const { status, seen } = launch(folder, [...GREENBAR, 'run', '--all', '--target', 'hand'], {
      GREENBAR_HOME: scratch(),
    });
    expect([await status, seen.text]).toEqual([3, expect.stringContaining('Not started: Q.')]);
  });
});

describe('--shard', () => {
  it('gives each plan to one worker, in whatever order they are named', () => {
    const { cli } = workspaceWith(QUICK, plans({ Q: QUICK, R: QUICK }));
    const share = (...args) =>
      cli('run', ...args, '--json')
        .json()
        .runs.map(({ plan }) => plan);
    expect([share('--all', '--shard', '1/2'), share('Q', 'R', 'P', '--shard', '2/2')]).toEqual([['P', 'R'], ['Q']]);
    const empty = cli('run', '--all', '--shard', '4/4', '--json');
    expect([empty.status, empty.json().runs]).toEqual([0, []]);
  });

  it('merges the runs of all workers, and refuses a set that lacks a plan', () => {
    const { cli, folder } = workspaceWith(QUICK, plans({ Q: QUICK }));
    const merged = scratch();
    for (const worker of ['1', '2']) {
      cli('run', '--all', '--shard', `${worker}/2`);
      renameSync(join(folder, 'runs'), join(merged, worker));
    }
    expect(greenbar(merged, ['export', '1'])).toMatchObject({ status: 2, stderr: expect.stringContaining('lacks Q') });
    expect(greenbar(merged, ['export', '.']).stdout).toMatch(/P-\d{8}.*Q-\d{8}/s);
    expect(greenbar(merged, ['export', '1', '2', '--format', 'html', '--out', 'all.html']).status).toBe(0);
  });

  it.each(['--shard=0/2', '--shard=3/2', '--shard=2', '--jobs=0', '--set=A'])('refuses %s before any run', (flag) => {
    const { cli, folder } = workspaceWith(QUICK);
    expect([cli('run', 'P', flag).status, existsSync(join(folder, 'runs'))]).toEqual([2, false]);
  });
});
