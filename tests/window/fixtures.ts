import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { startUi } from '../support/ui.ts';

export { expect };

/** `openWindow(files)` writes them into `folder`, serves it and opens the page. Any script error fails the test. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'greenbar-'));
    mkdirSync(join(folder, 'payroll-qa'));
    await use(join(folder, 'payroll-qa'));
    rmSync(folder, { recursive: true, force: true });
  },
  openWindow: async ({ page, folder }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    const servers = [];
    await use(async (files = {}) => {
      for (const [name, content] of Object.entries<string>(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
      const ui = await startUi(folder);
      servers.push(ui);
      await page.goto(ui.url.href);
      return ui;
    });
    for (const ui of servers) await ui.stop();
    expect(faults).toEqual([]);
  },
});

export async function runAndExpect(page, status) {
  const before = page.url();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.waitForURL((url) => url.href !== before);
  await expect(page.getByRole('status', { name: 'Run status' })).toHaveText(status);
}

export const pane = (page, side) => page.locator(`.pane[data-side=${side}]`);
