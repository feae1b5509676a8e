import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EXPORT_FORMATS } from '../../core/exports/index.ts';
import { filesBelow } from '../../core/files.ts';
import { installedPath } from '../../core/installation.ts';
import { loadedBy } from '../support/loaded-code.ts';

const folder = mkdtempSync(join(tmpdir(), 'greenbar-package-'));
const installed = join(folder, 'node_modules/greenbar');
const bin = join(folder, 'node_modules/.bin/greenbar');
const inWorkspace = { cwd: join(folder, 'workspace'), env: { ...process.env, GREENBAR_HOME: join(folder, 'home') } };

const read = (path) => readFileSync(join(installed, path), 'utf8');
const npm = (cwd, ...args) => execFileSync('npm', [...args, '--loglevel=error'], { cwd, encoding: 'utf8' });

function greenbar(...args) {
  const { status, stdout, stderr } = spawnSync(bin, args, { ...inWorkspace, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const loaded = () => loadedBy(installed, 'dist/cli/main.js');

beforeAll(() => {
  const [packed] = JSON.parse(npm(installedPath(), 'pack', '--json', '--ignore-scripts', '--pack-destination', folder));
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${packed.filename}`);
  mkdirSync(inWorkspace.cwd);
  greenbar('init');
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the package holds only what the command line loads, and all the shipped plans and goldens', () => {
  const { files } = loaded();
  const data = ['testplans', 'golden-reports', 'examples', 'dist/renderer', 'dist/evidence'].flatMap((top) =>
    filesBelow(installedPath(top)).map((path) => `${top}/${path}`),
  );
  const needed = ['README.md', 'package.json', 'dist/NOTICES.txt', ...files, ...data];
  expect(filesBelow(installed).sort()).toEqual(needed.sort());
});

test('its dependencies are the packages that it loads, and each loads on this Node.js', () => {
  const { packages } = loaded();
  expect(Object.keys(JSON.parse(read('package.json')).dependencies)).toEqual(packages);
  const imports = packages.map((name) => `import '${name}';`).join('');
  execFileSync(process.execPath, ['--input-type=module', '--eval', imports], { cwd: installed });
});

test('it carries the licences of the code that is bundled', () => {
  for (const name of ['commander', 'monaco-editor', 'react', 'yaml', 'zod'])
    expect(read('dist/NOTICES.txt')).toMatch(new RegExp(`^=+ ${name} .*\\n\\n[^=]*Copyright`, 'm'));
});

test('a plan passes, its run exports in every format, and the evidence verifies', () => {
  expect(JSON.parse(greenbar('run', 'R1889', '--json')).runs[0].status).toBe('passed');
  for (const format of Object.keys(EXPORT_FORMATS)) {
    greenbar('export', 'latest', '--format', format, '--out', `run.${format}`);
    expect(statSync(join(inWorkspace.cwd, `run.${format}`)).size).toBeGreaterThan(0);
  }
  greenbar('verify', 'run.html');
});

test('the window serves its page and script, and lists the plans', async () => {
  const ui = spawn(bin, ['ui', '--no-open'], inWorkspace);
  onTestFinished(() => void ui.kill());
  const url = new URL((await once(createInterface(ui.stdout), 'line'))[0]);
  const [, script] = (await (await fetch(url)).text()).match(/<script [^>]*src="([^"]+)"/);
  expect((await fetch(new URL(script, url))).headers.get('Content-Type')).toMatch(/javascript/);
  const plans = await fetch(new URL(`/api/plans/list${url.search}`, url), { method: 'POST', body: '{}' });
  expect(await plans.json()).toContainEqual(expect.objectContaining({ id: 'R1889', outline: expect.anything() }));
});
