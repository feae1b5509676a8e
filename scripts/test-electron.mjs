import { setUp } from './set-up.mjs';
import { tool } from './shell.mjs';

setUp();
tool('@playwright/test/cli.js', ['test', '--config', 'tests/electron/playwright.config.ts']);
