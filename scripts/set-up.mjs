import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, npm, ROOT, TO_STDERR } from './shell.mjs';

export const BUILD_STAMP = join(ROOT, 'dist', '.built');

const SOURCES = [
  'bench',
  'cli',
  'core',
  'electron',
  'engine',
  'renderer',
  'rolldown.config.ts',
  'vite.config.ts',
  'vite.evidence.config.ts',
];

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

/** An outer `npm pack --dry-run` or `npm install --global` hands its flags down, so they are undone here. */
export function installPackages() {
  console.error('Installing packages…');
  const inThisFolder = ['--global=false', '--dry-run=false', '--prefix=.'];
  const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];
  npm(['ci', '--include=dev', '--ignore-scripts', ...inThisFolder, ...quietly], TO_STDERR);
}

/** Installs and builds whatever is missing or out of date. */
export function setUp() {
  if (lastChange(join(ROOT, 'node_modules/.package-lock.json')) < lastChange(join(ROOT, 'package-lock.json'))) {
    installPackages();
  }
  const inputs = [...SOURCES, 'package-lock.json'].map((source) => lastChange(join(ROOT, source)));
  if (lastChange(BUILD_STAMP) < Math.max(...inputs)) {
    console.error('Building…');
    mustRun(process.execPath, [join(ROOT, 'scripts/build.mjs')], TO_STDERR);
  }
}
