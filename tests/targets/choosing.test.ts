import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { filesBelow } from '../../core/files.ts';
import { scratch } from '../support/scratch.ts';
import { shippedWorkspace, workspaceWith } from '../support/workspace.ts';
import { config, GREENBAR, launch, PATIENCE } from './support.ts';

describe('greenbar.yaml', () => {
  it('starts as an example that is valid with or without its comment marks, and is never overwritten', () => {
    const { cli, edit } = shippedWorkspace('R1889');
    const listed = () =>
      cli('targets', '--json')
        .json()
        .targets.map(({ name, jobs }) => `${name} ${jobs}`);
    expect(listed()).toEqual(['reference engine']);
    edit('greenbar.yaml', (text) => text.replace(/^# (?=targets:| )/gm, ''));
    cli('init');
    expect(listed()).toEqual(['reference engine', 'test zosmf', 'by-hand collect']);
    expect(cli('targets', 'by-hand', '--check').status).toBe(0);
    expect(cli('targets', 'by-hnd').stderr).toContain('by-hand');
  });

  it('is validated by check, and takes no password', () => {
    const { status, stderr } = workspaceWith(
      [{ id: 'M', manual: 'Look' }],
      config('t: { collect: true, password: x }'),
    ).cli('check');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/greenbar.yaml.*3.*password/)]);
  });
});

describe('a target that signs on', () => {
  const PASSWORD = 'Canary-7731';

  async function hostThat(answer) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request);
      answer(request, response);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const zosmf = `{ host: 127.0.0.1, port: ${server.address().port}, tls: false, poll: 10ms }`;
    const workspace = workspaceWith(
      [{ id: 'PAY', job: 'PPS.JCL(PAY)', timeout: '20s' }],
      config(`mvs: { hlq: PPS, zosmf: ${zosmf} }`),
    );
    const start = (words, env) => launch(workspace.folder, words, { GREENBAR_HOME: scratch(), ...env });
    return { ...workspace, requests, start };
  }
  const refuses = (_, response) => response.writeHead(401).end();

  it('names the variables to set where there is no terminal, and makes no run', async () => {
    const { cli, folder } = await hostThat(refuses);
    const { status, stderr } = cli('run', 'P', '--target', 'mvs');
    expect([status, existsSync(join(folder, 'runs'))]).toEqual([2, false]);
    expect(stderr).toContain('GREENBAR_MVS_USER and GREENBAR_MVS_PASSWORD');
    expect(cli('targets', 'mvs', '--check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('GREENBAR_MVS_USER'),
    });
  });

  it.runIf(process.platform === 'linux').each(['run P --target mvs', 'targets mvs --check'])(
    'asks a terminal in %s, showing and keeping no password',
    async (words) => {
      const { start, requests, folder } = await hostThat(refuses);
      const typed = `${GREENBAR.map((word) => `'${word}'`).join(' ')} ${words}`;
      const { child, seen, status } = start(['script', '-qec', typed, '/dev/null']);
      await expect.poll(() => seen.text, PATIENCE).toContain('User for mvs:');
      child.stdin.write('QA1\r');
      await expect.poll(() => seen.text, PATIENCE).toContain('Password of QA1');
      expect(existsSync(join(folder, 'runs'))).toBe(false);
      child.stdin.write(`${PASSWORD}\r`);
      expect(await status).toBe(1);
      expect(requests[0].headers.authorization).toBe(`Basic ${btoa(`QA1:${PASSWORD}`)}`);
      const kept = filesBelow(folder).map((name) => readFileSync(join(folder, name), 'latin1'));
      expect([seen.text, ...kept].join()).not.toContain(PASSWORD);
    },
  );

  it('shows a lost submit as unsure, and advises looking before any repeat', async () => {
    const { start, requests } = await hostThat((request, response) =>
      request.method === 'PUT'
        ? request.socket.destroy()
        : response.writeHead(200, { 'content-type': 'application/json' }).end('[]'),
    );
    const env = { GREENBAR_USER: 'QA1', GREENBAR_PASSWORD: PASSWORD };
    for (const words of [
      ['run', 'P', '--target', 'mvs'],
      ['resume', 'latest'],
    ]) {
      const { status, seen } = start([...GREENBAR, ...words, '--json'], env);
      expect(await status).toBe(3);
      expect(seen.text).toMatch(
        /wait +PAY.*Unsure: .*submitting nothing: greenbar resume \S+\n +Only if.*"unsure": "/s,
      );
    }
    expect(requests.filter(({ method }) => method === 'PUT')).toHaveLength(1);
  });
});
