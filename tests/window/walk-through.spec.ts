import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedPath } from '../../core/installation.ts';
import { expect, inspect, pane, runAndExpect, test } from './fixtures.ts';

test.use({ viewport: { width: 1600, height: 900 } });

test("the README's walk-through", async ({ page, folder, openWindow }) => {
  for (const name of ['testplans', 'golden-reports'])
    cpSync(installedPath(name), join(folder, name), { recursive: true });
  await openWindow();
  const steps = page.getByRole('navigation', { name: 'Steps' });

  await page.getByRole('link', { name: /^R1889/ }).click();
  await runAndExpect(page, 'Passed');
  await expect(page.getByRole('log')).toContainText('RUN004B');

  await steps.getByRole('link', { name: /EAPP/ }).first().click();
  await page.getByRole('region', { name: 'Outputs' }).getByRole('link').first().click();
  const screen = page.getByRole('figure').first();
  await expect(screen).toContainText('Next Func');
  await expect(screen.locator('.input').first()).toBeVisible();

  await page.getByLabel('Clock').fill('2010-02-01');
  await runAndExpect(page, 'Failed');
  await expect(steps.getByRole('link', { name: /^Failed/ }).first()).toContainText('RUN004B');

  await page.getByRole('link', { name: 'RUN004B / PPP0400' }).click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Different');
  await expect(page.getByText(/^Difference 1 of/)).toBeVisible();
  await expect(pane(page, 'actual').locator('.sign-added').first()).toBeVisible();
  const chosen = page.getByRole('region', { name: 'Chosen row' });
  const first = await chosen.textContent();
  await page.getByRole('button', { name: 'Next difference' }).click();
  await expect(page.getByText(/^Difference 2 of/)).toBeVisible();
  await expect(chosen).not.toHaveText(first);
  await inspect(page, 'walk-through');
  await page.getByRole('button', { name: 'Previous difference' }).click();
  await expect(chosen).toHaveText(first);

  await page.getByRole('button', { name: 'Export' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Run log .txt' }).click();
  expect((await saved).suggestedFilename()).toMatch(/^R1889-.*\.txt$/);
  const log = readFileSync(await (await saved).path(), 'utf8');
  expect(log).toContain('RUN004B');
  expect(log).toContain('2010-02-01');
});
