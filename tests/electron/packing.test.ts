import { readdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { getMainFileMatchers } from 'app-builder-lib/out/fileMatcher.js';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { installedPath } from '../../core/installation.ts';

const ROOT = installedPath();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const config = parse(read('build/electron-builder.yml'));
const manifest = JSON.parse(read('package.json'));

/** electron-builder's own filter, with the exclusions that it adds by itself. */
function isPacked(path) {
  const info = { config, projectDir: ROOT, buildResourcesDir: config.directories.buildResources, debugLogger: {} };
  const out = join(ROOT, config.directories.output);
  const [matcher] = getMainFileMatchers(ROOT, out, (pattern) => pattern, {}, { info }, out, false);
  return matcher.createFilter()(join(ROOT, path), statSync(join(ROOT, path)));
}

function filesAt(path) {
  if (statSync(join(ROOT, path)).isFile()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesAt(join(path, name)));
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** Follows imports and `installedPath` from the shell's entry. */
function needs() {
  const files = new Set([manifest.main, ...['testplans', 'golden-reports'].flatMap(filesAt)]);
  const packages = new Set();
  for (const file of files) {
    if (!file.endsWith('.js') || /^dist.renderer/.test(file)) continue;
    const code = read(file).replace(/\/\*\*[\s\S]*?\*\//g, '');
    for (const path of matches(code, /installedPath\("([^"]+)"\)/g).flatMap(filesAt)) files.add(path);
    const imports = /(?:^import (?:.* from )?|^export .* from |\bimport\(|(?<!\.)\bload\(|\.url\)\()"([^"]+)"/gm;
    for (const name of matches(code, imports)) {
      if (name.startsWith('.')) files.add(relative(ROOT, join(ROOT, dirname(file), name)));
      else if (!isBuiltin(name) && name !== 'electron') packages.add(name.match(/^(@[^/]+\/)?[^/]+/)[0]);
    }
  }
  return { files: [...files], packages: [...packages] };
}

test('electron-builder accepts the settings', async () => {
  await expect(validateConfiguration(config, { isEnabled: false })).resolves.toBeUndefined();
});

test('the packed app holds every file and package that it loads, and no sources', () => {
  const { files, packages } = needs();
  expect(files).toEqual(
    expect.arrayContaining([
      'dist/core/drivers/reference/worker.js',
      'dist/core/compare/index-worker.js',
      'electron/icon.png',
    ]),
  );
  expect(files.filter((file) => !isPacked(file))).toEqual([]);
  expect(packages).toContain('sql.js');
  expect(packages.filter((name) => !(name in manifest.dependencies))).toEqual([]);
  expect(['core/workspace.ts', 'dist/bench/main.js'].filter(isPacked)).toEqual([]);
});
