// Draws the app's icon from the logo. Run it after changing the logo.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './shell.mjs';

const SIZE = 1024;

const browser = await chromium.launch({ executablePath: process.env.GREENBAR_CHROMIUM });
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } });
await page.setContent(`<body style="margin: 8%">${readFileSync(join(ROOT, 'renderer/shell/logo.svg'), 'utf8')}`);
await page.screenshot({ path: join(ROOT, 'electron/icon.png'), omitBackground: true });
await browser.close();
