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

/** Installs and builds whatever is missing or out of date. */
export function setUp() {
  if (lastChange(join(ROOT, 'node_modules/.package-lock.json')) < lastChange(join(ROOT, 'package-lock.json'))) {
    console.error('Installing packages…');
    npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], TO_STDERR);
  }
  const inputs = [...SOURCES, 'package-lock.json'].map((source) => lastChange(join(ROOT, source)));
  if (lastChange(BUILD_STAMP) < Math.max(...inputs)) {
    console.error('Building…');
    mustRun(process.execPath, [join(ROOT, 'scripts/build.mjs')], TO_STDERR);
  }
}
