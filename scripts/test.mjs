import { setUp } from './set-up.mjs';
import { tool } from './shell.mjs';
import { ensureSystemTools } from './system-tools.mjs';

setUp();
ensureSystemTools();
tool('vitest/vitest.mjs', ['run']);
tool('@playwright/test/cli.js', ['test']);
