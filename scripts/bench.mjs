import { setUp } from './set-up.mjs';
import { mustRun } from './shell.mjs';

setUp();
mustRun(process.execPath, ['dist/bench/main.js', ...process.argv.slice(2)]);
