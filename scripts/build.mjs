import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP } from './set-up.mjs';
import { ROOT, TO_STDERR, tool } from './shell.mjs';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
tool('rolldown/bin/cli.mjs', ['--config'], { stdio: ['ignore', 'ignore', 2] });
tool('vite/bin/vite.js', ['build', '--logLevel', 'warn'], TO_STDERR);
tool('vite/bin/vite.js', ['build', '--config', 'vite.evidence.config.ts', '--logLevel', 'warn'], TO_STDERR);
chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
writeFileSync(BUILD_STAMP, '');
