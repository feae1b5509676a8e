import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from '../../core/api/handler.ts';
import { setTrust } from '../../core/settings.ts';
import { openWorkspace } from '../../core/workspace.ts';
import { APP_URL, isAppUrl } from '../../electron/app-address.ts';
import { scratch } from '../support/scratch.ts';
import { copyPlan } from '../support/ui.ts';

/** Calls the handler as the Electron shell does: with no socket, on the app's own scheme. */
function open(plan) {
  const folder = scratch(copyPlan(plan));
  vi.stubEnv('GREENBAR_HOME', scratch());
  setTrust({ folder }, true);
  const handler = createHandler(openWorkspace(folder));
  onTestFinished(() => handler.close());
  const post = (name, input) =>
    handler.fetch(new Request(`${APP_URL}api/${name}`, { method: 'POST', body: JSON.stringify(input) }));
  const call = async (name, input = {}) => (await post(name, input)).json();
  const until = (run, isThere) =>
    vi.waitUntil(
      async () => {
        const state = await call('runs/read', { run });
        return isThere(state) && state;
      },
      { timeout: 50_000 },
    );
  const runToEnd = async () => until((await call('runs/start', { plan: 'COPY' })).run, (state) => !state.busy);
  return { folder, handler, post, call, until, runToEnd };
}

test('a run is started, compared, exported and approved', async () => {
  const { folder, post, call, runToEnd } = open({ register: 'A\nNET 12.50\n', golden: 'A\nNET 10.00\n' });
  const { id: run, status } = await runToEnd();
  expect(status).toBe('failed');

  const of = { kind: 'output', run, step: 'PRINT', output: 'REGISTER' };
  expect(await call('comparisons/outline', { of })).toMatchObject({ rowCount: 2, changeRows: [1] });
  expect(await call('comparisons/rows', { of, start: 1, count: 5 })).toMatchObject([
    { state: 'changed', golden: { text: 'NET 10.00' }, actual: { text: 'NET 12.50' } },
  ]);

  const log = await post('exports/download', { run, format: 'log' });
  expect(log.headers.get('Content-Disposition')).toContain(`${run}.txt`);
  expect(await log.text()).toContain('PRINT');

  expect((await call('approvals/approve', { run, reason: ' ' })).error).toContain('needs a reason');
  expect(await call('approvals/approve', { run, reason: 'raise' })).toEqual({
    approved: ['PRINT/REGISTER'],
    refused: [],
  });
  expect(readFileSync(join(folder, 'golden-reports/COPY/PRINT/REGISTER.txt'), 'utf8')).toBe('A\nNET 12.50\n');
  expect((await runToEnd()).status).toBe('passed');
});

test('a file is served only if the journal names it, and only as it was kept', async () => {
  const { folder, call, runToEnd } = open({ register: 'NET 10.00\n' });
  const { id: run, steps } = await runToEnd();
  const { path, sha256 } = steps[0].outputs[0].file;
  expect(await call('files/text', { run, sha256 })).toEqual({ text: 'NET 10.00\n', truncated: false });
  expect((await call('files/text', { run, sha256: path })).error).toContain('keeps no such file');
  writeFileSync(join(folder, 'runs', run, path), 'NET 99.00\n');
  expect((await call('files/text', { run, sha256 })).error).toContain('was changed');
});

test('bad input is refused in words, and starts nothing', async () => {
  const { post, call } = open({ register: '' });
  expect((await post('runs/start', { plan: 7 })).status).toBe(400);
  expect((await call('runs/start', { plan: 'COPY', clock: '2010-02-30' })).error).toContain('is not a date');
  expect((await call('runs/read', { run: 'NONE' })).error).toContain('There is no run NONE');
  expect(await call('runs/list')).toEqual([]);
});

test('closing stops a run that is under way, and leaves it waiting', async () => {
  const { handler, call, until } = open({ register: 'A\n', golden: 'A\n', pauseMs: 50_000 });
  const { run } = await call('runs/start', { plan: 'COPY' });
  expect(await until(run, (state) => state.steps[0].startedAt !== undefined)).toMatchObject({ busy: true });
  await handler.close();
  expect(await call('runs/read', { run })).toMatchObject({ status: 'waiting', busy: false });
});

test('the shell gets the page on its own address, and takes no other for it', async () => {
  const page = await open({ register: '' }).handler.fetch(new Request(APP_URL));
  expect(await page.text()).toContain('<title>Greenbar</title>');
  expect(isAppUrl(`${APP_URL}#plan=COPY`)).toBe(true);
  expect(['greenbar://other/', 'other://app/', 'https://app/', ''].filter(isAppUrl)).toEqual([]);
});
