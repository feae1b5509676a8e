// Runs one of the built programs, after any set-up that it needs.
import { setUp } from './set-up.mjs';
import { mustRun } from './shell.mjs';

setUp();
mustRun(process.execPath, process.argv.slice(2));
