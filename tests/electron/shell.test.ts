import { resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from '../../core/api/handler.ts';
import { APP_URL, isAppUrl } from '../../electron/app-address.ts';
import { namedWorkspace } from '../../electron/arguments.ts';
import { menuTemplate } from '../../electron/menu.ts';
import { answerApp, isOwnDownload, isPermitted } from '../../electron/policy.ts';
import { saveState, startingState } from '../../electron/window-state.ts';
import { scratch, writeFiles } from '../support/scratch.ts';

test('the protocol serves the page under its policy, and calls, to the app alone', async () => {
  const handler = createHandler(undefined, async () => '/chosen');
  onTestFinished(() => handler.close());
  const ask = (url, init = undefined) => answerApp(handler, new Request(url, init));
  const page = await ask(APP_URL);
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  const script = await ask(new URL((await page.text()).match(/src="([^"]+)"/)[1], APP_URL));
  expect(script.headers.get('Content-Type')).toContain('javascript');
  const browse = (Origin) => ask(`${APP_URL}api/workspace/browse`, { method: 'POST', body: '{}', headers: { Origin } });
  expect(await (await browse('greenbar://app')).json()).toEqual({ folder: '/chosen' });
  for (const origin of ['null', 'https://other.example']) expect((await browse(origin)).status).toBe(403);
  for (const url of ['greenbar://other/', `${APP_URL}package.json`, `${APP_URL}assets/..%2F..%2F..%2Fpackage.json`])
    expect((await ask(url)).status, url).toBe(404);
});

test('the page may go only to itself, save only what it made, and only copy', () => {
  expect(isAppUrl(`${APP_URL}#plan=A`)).toBe(true);
  expect(['https://app/', 'file:///a.txt', 'greenbar://app.example/', ''].filter(isAppUrl)).toEqual([]);
  expect(isOwnDownload('blob:greenbar://app/1')).toBe(true);
  expect(['blob:https://other.example/1', 'https://other.example/a.exe'].filter(isOwnDownload)).toEqual([]);
  expect(isPermitted('clipboard-sanitized-write', APP_URL)).toBe(true);
  expect(isPermitted('clipboard-sanitized-write', 'https://other.example/')).toBe(false);
  expect(isPermitted('media', APP_URL)).toBe(false);
});

test("--workspace is found among Chromium's switches", () => {
  expect(namedWorkspace(['.', '--disable-gpu', '--workspace', 'qa'])).toBe(resolve('qa'));
  expect(namedWorkspace(['--disable-gpu'])).toBeUndefined();
  expect(() => namedWorkspace(['--workspace'])).toThrow('needs a folder');
});

test('the window comes back where it was, unless that display is gone or the record is damaged', () => {
  const home = scratch();
  vi.stubEnv('GREENBAR_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const laptop = { x: 0, y: 0, width: 1366, height: 728 };
  const monitor = { x: -1920, y: 0, width: 1920, height: 1040 };
  const state = { x: -1800, y: 40, width: 1600, height: 700, maximized: true };
  saveState(state);
  expect(startingState(laptop, [laptop, monitor])).toEqual(state);
  expect(startingState(laptop, [laptop])).toEqual({ width: 1366, height: 700, maximized: true });
  writeFiles(home, { 'window.json': '{"x":' });
  expect(startingState(monitor, [monitor])).toEqual({ width: 1440, height: 900, maximized: false });
});

test.each(['darwin', 'win32'])('the menu on %s leads to the workspaces and takes no function key', (platform) => {
  const location = { hash: '' };
  const menus = menuTemplate(platform, (script) => new Function('location', script)(location));
  const items = menus.flatMap(({ submenu }) => submenu ?? []);
  items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+O').click();
  expect(location.hash).toBe('view=workspaces');
  expect(items.filter(({ accelerator }) => /F\d/.test(accelerator ?? ''))).toEqual([]);
  expect(menus[0].role === 'appMenu').toBe(platform === 'darwin');
});
