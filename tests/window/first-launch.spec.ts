import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFiles } from '../support/files.ts';
import { copyPlan, launchUi } from '../support/ui.ts';
import { expect, inspect, runAndExpect, test } from './fixtures.ts';

test('first launch: the sample, then a folder whose command runs once it is trusted', async ({ page, folder }) => {
  const home = dirname(folder);
  writeFiles(folder, copyPlan({ register: 'NET 10.00\n', golden: 'NET 10.00\n' }));
  const ui = await launchUi([], { HOME: home, USERPROFILE: home, GREENBAR_HOME: join(home, 'settings') }, home);
  const button = (name) => page.getByRole('button', { name, exact: true });
  try {
    await page.goto(ui.url.href);
    await page.getByRole('link', { name: 'Compare files' }).click();
    for (const [side, amount] of ['10.00', '10.01'].entries()) {
      const file = { name: 'net.txt', mimeType: 'text/plain', buffer: Buffer.from(`NET ${amount}\n`) };
      await page.locator('input[type=file]').nth(side).setInputFiles(file);
    }
    await expect(page.getByText('Difference 1 of 1')).toBeVisible();
    await page.getByRole('link', { name: 'Start', exact: true }).click();
    await button('Open the sample workspace').click();
    await expect(page.getByRole('link', { name: /^R1889/ }).first()).toBeVisible();
    await expect(button('Workspace is trusted')).toBeVisible();
    expect(existsSync(join(home, 'Greenbar sample/testplans/R1889'))).toBe(true);

    await page.getByRole('link', { name: /^Switch workspace/ }).click();
    await expect(page.getByRole('region', { name: 'Recent workspaces' })).toContainText('Greenbar sample');
    await inspect(page, 'workspaces');
    await page.getByLabel('Path of the folder').fill(join(home, 'mistyped'));
    await button('Open').click();
    await button('Cancel').click();
    expect(existsSync(join(home, 'mistyped'))).toBe(false);
    await page.getByLabel('Path of the folder').fill(folder);
    await button('Open').click();

    await page.getByRole('link', { name: /^COPY/ }).click();
    await expect(page.getByRole('main')).toBeFocused();
    await button('Run').click();
    await expect(page.getByText('Step PRINT runs a program on this computer')).toBeVisible();
    await button('Review the commands…').click();
    await expect(page.getByRole('region', { name: 'Commands' })).toContainText('fs.copyFileSync');
    await inspect(page, 'trust');
    await button('Trust this workspace').click();
    await expect(button('Review the commands…')).toBeHidden();
    await page
      .getByRole('navigation', { name: 'Where you are' })
      .getByRole('link', { name: 'COPY', exact: true })
      .click();
    await runAndExpect(page, 'Passed');

    await button('Workspace is trusted').click();
    await button('Stop trusting').click();
    await expect(button('Review the commands…')).toBeVisible();
  } finally {
    await ui.stop();
  }
});

test('the keyboard reaches the content and the shortcuts, and a stray file is not opened', async ({
  page,
  openWindow,
}) => {
  await openWindow(copyPlan({ register: '' }));
  await expect(page.getByRole('heading', { name: 'Test plans' })).toBeVisible();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('main')).toBeFocused();
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Shift+F7');
  await inspect(page, 'shortcuts');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('main')).toBeFocused();

  const browserWouldOpen = await page.getByRole('banner').evaluate((bar) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['NET 10.00'], 'register.txt'));
    return bar.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(browserWouldOpen).toBe(false);
});
