import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { writeFiles } from '../support/files.ts';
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
    await use(async (files = {}, options = {}) => {
      writeFiles(folder, files);
      const ui = await startUi(folder, options);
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

/** Holds the view on show against axe, light and dark. With GREENBAR_SCREENSHOTS naming a folder, also saves it there. */
export async function inspect(page, name) {
  const folder = process.env.GREENBAR_SCREENSHOTS;
  const size = page.viewportSize();
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    // The legacy mode spares a second page, which only frames would need. Only contrast depends on the theme.
    const axe = new AxeBuilder({ page }).setLegacyMode();
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${name}, ${colorScheme}: ${id} at ${nodes[0].target}`)).toEqual([]);
    for (const [width, height] of folder
      ? [
          [1920, 1080],
          [1280, 720],
        ]
      : []) {
      await page.setViewportSize({ width, height });
      await page.screenshot({ path: join(folder, `${name}-${colorScheme}-${width}.png`) });
    }
  }
  await page.setViewportSize(size);
}

export const pane = (page, side) => page.locator(`.pane[data-side=${side}]`);
