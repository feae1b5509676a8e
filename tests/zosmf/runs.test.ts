import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { filesBelow } from '../../core/files.ts';
import { shippedWorkspace, workspaceWith } from '../support/workspace.ts';
import { PASSWORD, USER } from '../support/zosmf-server.ts';
import { commandLine, serve } from './support.ts';

const SLOW = { timeout: 90_000 };
const oneJob = () =>
  workspaceWith([{ id: 'PAY', job: 'PAY' }], {
    'testplans/P/jcl/PAY.jcl': ['//PAY JOB (PPS)', '//NOTHING EXEC PGM=IEFBR14'].join('\n'),
  });

describe('a run over z/OSMF', SLOW, () => {
  it("passes R1889's batch steps with the shipped goldens, and logs the host's job numbers", async () => {
    const server = await serve();
    const cli = commandLine(shippedWorkspace('R1889'), server);
    const { run, stderr } = await cli('run', 'R1889', '--to', 'MOSEP09', '--json');
    const done = run().steps.slice(0, 9);
    expect(
      done.map(({ status }) => status),
      stderr,
    ).toEqual(Array(9).fill('passed'));
    expect(done.at(-1).id).toBe('MOSEP09');
    expect(server.sent('submit')).toHaveLength(9);
    expect((await cli('export', 'latest')).stdout).toMatch(/^9 +MOSEP09 +7009 /m);
  });

  it('rejoins a running job after a kill', async () => {
    const server = await serve({ hold: true });
    const cli = commandLine(oneJob(), server);
    const { child } = cli('run', 'P');
    await vi.waitUntil(() => server.sent('status').length > 0, SLOW);
    child.kill('SIGKILL');
    await once(child, 'exit');
    server.hold = false;
    const { status, run } = await cli('resume', 'latest', '--json');
    expect([status, run().steps[0].jobId, server.sent('submit').length]).toEqual([0, 'JOB07001', 1]);
  });

  it('waits on an unsure submit, finds the job on resuming, and keeps no password', async () => {
    const faults = [
      { on: 'submit', how: 500, done: true, message: `Failed for ${PASSWORD}` },
      { on: 'jobs', how: 403 },
    ];
    const server = await serve({ faults });
    const workspace = oneJob();
    const cli = commandLine(workspace, server);
    const first = await cli('run', 'P');
    expect(first.status).not.toBe(0);
    expect(server.sent('status')).toEqual([]);
    const second = await cli('resume', 'latest');
    expect([second.status, server.sent('submit').length]).toEqual([0, 1]);

    for (const format of ['log', 'tsv', 'xlsx', 'print', 'junit', 'html'])
      expect((await cli('export', 'latest', '--format', format, '--out', `export.${format}`)).status).toBe(0);
    const files = filesBelow(workspace.folder).map((name) => readFileSync(join(workspace.folder, name), 'latin1'));
    const all = [...files, first.stdout, first.stderr, second.stdout, second.stderr].join('\n');
    expect(readFileSync(join(workspace.folder, 'export.log'), 'utf8')).toMatch(/unsure.*JOB07001|JOB07001.*unsure/is);
    expect(all).toMatch(/HTTP 500 \(Failed for \*+\).*unsure whether the job ran/s);
    for (const form of [PASSWORD, PASSWORD.toUpperCase(), btoa(`${USER}:${PASSWORD}`)])
      expect(all.includes(form)).toBe(false);
  });
});
