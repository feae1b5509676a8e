import { join } from 'node:path';
import { setUp } from './set-up.mjs';
import { ROOT, tool } from './shell.mjs';

setUp();
tool('electron-builder/cli.js', ['--config', join(ROOT, 'build/electron-builder.yml'), ...process.argv.slice(2)]);
