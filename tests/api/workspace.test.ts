import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { launchUi } from '../support/ui.ts';

/** `greenbar ui`, started in a home folder that is no workspace. */
async function launch(home) {
  const ui = await launchUi([], { HOME: home, USERPROFILE: home, GREENBAR_HOME: join(home, 'settings') }, home);
  onTestFinished(async () => void (await ui.stop()));
  return async (name, input = {}) => {
    const url = new URL(`/api/${name}${ui.url.search}`, ui.url);
    return (await fetch(url, { method: 'POST', body: JSON.stringify(input) })).json();
  };
}

test('with no workspace, files can be sent but there are no plans; one that is named must be a workspace', async () => {
  const home = scratch();
  const call = await launch(home);
  expect((await call('workspace/describe')).open).toBeUndefined();
  expect(await call('upload')).toHaveProperty('id');
  expect((await call('plans/list')).error).toContain('No workspace is open');
  const named = greenbar(home, ['ui', '--no-open', '--workspace', '.']);
  expect(named).toMatchObject({ status: 2, stderr: expect.stringContaining('is not a workspace') });
});

test('paths are taken as pasted, a workspace is made only on request, and recent ones outlast a restart', async () => {
  const home = scratch({ 'old qa/testplans/notes.txt': '' });
  const [old, fresh] = [join(home, 'old qa'), join(home, 'fresh')];
  const call = await launch(home);
  for (const folder of [` "${old}" `, '~/old qa/'])
    expect(await call('workspace/open', { folder })).toEqual({ folder: old, opened: true });
  expect((await call('workspace/open', { folder: 'old qa' })).error).toContain('not a whole path');
  expect((await call('workspace/open', { folder: join(old, 'testplans/notes.txt') })).error).toContain('is a file');
  expect((await call('workspace/open', { folder: fresh })).opened).toBe(false);
  expect(existsSync(fresh)).toBe(false);
  await call('workspace/open', { folder: fresh, create: true });
  expect((await call('workspace/trust', { folder: old, trusted: true })).error).toContain(
    'not the workspace that is open',
  );
  expect((await call('workspace/describe')).open).toEqual({ name: 'fresh', folder: fresh, trusted: false });

  rmSync(old, { recursive: true });
  const again = await launch(home);
  expect((await again('workspace/describe')).recent).toMatchObject([
    { folder: fresh, missing: false },
    { folder: old, missing: true },
  ]);
  expect((await again('workspace/forget', { folder: old })).recent).toMatchObject([{ folder: fresh }]);
});

test("a folder that only has the sample's name is not trusted", async () => {
  const call = await launch(scratch({ 'Greenbar sample/testplans/notes.txt': '' }));
  await call('workspace/open-sample');
  expect((await call('workspace/describe')).open).toMatchObject({ name: 'Greenbar sample', trusted: false });
});
