import { startGreenbar } from '../support/cli.ts';
import { copyPlan } from '../support/ui.ts';
import { expect, pane, runAndExpect, test } from './fixtures.ts';

const MARKUP = '<b>bold</b>&amp;';

test('a first output is read, approved with a reason, and passes; markup stays text', async ({ page, openWindow }) => {
  await openWindow(copyPlan({ title: MARKUP, register: `${MARKUP}\n` }));
  await page.getByRole('link', { name: /^COPY/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(MARKUP);
  await runAndExpect(page, 'Failed');
  await page.getByRole('link', { name: 'No golden PRINT / REGISTER' }).click();
  await page.reload();
  await expect(pane(page, 'actual')).toContainText(MARKUP);
  await expect(pane(page, 'golden')).toHaveCount(0);

  await page.getByRole('button', { name: 'Approve…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('button', { name: 'Approve' })).toBeDisabled();
  await dialog.getByLabel('Reason').fill(MARKUP);
  await dialog.getByRole('button', { name: 'Approve' }).click();
  await expect(dialog).toContainText('1 golden written');
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('note')).toContainText(MARKUP);
  await expect(page.getByRole('status', { name: 'Run status' })).toHaveText('Failed');

  await runAndExpect(page, 'Passed');
  await page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name: /PRINT/ }).click();
  await page.getByRole('link', { name: /stdout/i }).click();
  await expect(page.locator('.kept-log')).toHaveText('copied');
});

test('a run started in a terminal shows live, and a lost server is reported', async ({ page, folder, openWindow }) => {
  const ui = await openWindow(copyPlan({ register: 'A\n', golden: 'A\n', pauseMs: 5000 }));
  await page.getByRole('link', { name: /^COPY/ }).click();
  await expect(page.getByText('No runs yet')).toBeVisible();
  const terminal = startGreenbar(folder, ['run', 'COPY']);
  await page.getByRole('link', { name: /^Running/ }).click();
  await expect(page.getByRole('status', { name: 'Run status' })).toHaveText('Passed');
  expect((await terminal).status).toBe(0);

  expect(await ui.stop()).toBe(0);
  await expect(page.getByRole('alert')).toContainText('Greenbar does not answer');
});
