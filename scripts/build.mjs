import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { noticesFor } from './notices.mjs';
import { BUILD_STAMP, installPackages } from './set-up.mjs';
import { ROOT } from './shell.mjs';

process.chdir(ROOT);
// `npm pack` in a bare clone comes straight here.
if (!existsSync('node_modules/rolldown')) installPackages();
const [rolldown, { loadConfig }, vite] = await Promise.all([
  import('rolldown'),
  import('rolldown/config'),
  import('vite'),
]);

rmSync('dist', { recursive: true, force: true });
const bundles = [
  await rolldown.build(await loadConfig('rolldown.config.ts')),
  await vite.build({ configFile: 'vite.config.ts', logLevel: 'warn' }),
  await vite.build({ configFile: 'vite.evidence.config.ts', logLevel: 'warn' }),
].flat();
const modules = bundles.flatMap(({ output }) => output).flatMap((file) => file.moduleIds ?? []);
writeFileSync('dist/NOTICES.txt', noticesFor(modules));
chmodSync('dist/cli/main.js', 0o755);
writeFileSync(BUILD_STAMP, '');
