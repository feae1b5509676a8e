import { setUp } from './set-up.mjs';
import { tool } from './shell.mjs';

setUp();
tool('vitest/vitest.mjs', ['run', '--config', 'tests/package/vitest.config.ts']);
