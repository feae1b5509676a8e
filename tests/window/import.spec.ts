import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TEST_PLAN } from '../import/documents.ts';
import { expect, inspect, test } from './fixtures.ts';

test('previews a document, and imports it without replacing a plan unasked', async ({ page, openWindow, folder }) => {
  await openWindow({ 'testplans/parking/plan.yaml': 'format: 1\ntitle: Mine\nsteps: [{ id: A, manual: Look. }]\n' });
  await page.getByRole('button', { name: 'Import…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Import a plan' });
  const choose = (text) =>
    dialog
      .getByLabel('Document')
      .setInputFiles({ name: 'parking.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  const confirm = dialog.getByRole('button', { name: 'Import', exact: true });

  await choose('Fees rose in May.');
  await expect(dialog.getByRole('alert')).toContainText('parking.txt does not look like a plan');
  await choose(TEST_PLAN);
  await expect(dialog.getByRole('status')).toContainText('5 steps. It cannot pass until you finish 3 of them.');
  await dialog.getByText('Enter PERM for permit 0042 & press <ENTER>', { exact: true }).click();
  await expect(dialog.getByText('K0001 Permit found')).toBeVisible();
  await expect(confirm).toBeDisabled();
  await inspect(page, 'import');

  await dialog.getByLabel('Plan name').fill('FEES');
  expect(existsSync(join(folder, 'testplans/FEES'))).toBe(false);
  await confirm.click();
  await expect(page).toHaveURL(/plan=FEES/);
  await expect(page.getByText('Price the permits (PRICE01)').first()).toBeVisible();
});
