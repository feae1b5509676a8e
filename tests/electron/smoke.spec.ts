import { _electron } from '@playwright/test';
import { installedPath } from '../../core/installation.ts';
import { expect, runAndExpect, test } from '../window/fixtures.ts';

test('the shell opens the sample, runs a plan, and stays on its own page', async ({ folder }) => {
  const env = { ...process.env, HOME: folder, USERPROFILE: folder, GREENBAR_HOME: folder };
  const app = await _electron.launch({ args: [installedPath()], cwd: folder, env });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Open the sample workspace' }).click();
    await page
      .getByRole('link', { name: /^R1889/ })
      .first()
      .click();
    await runAndExpect(page, 'Passed');
    expect(await page.evaluate(() => typeof globalThis.require)).toBe('undefined');
    expect(await page.evaluate(() => open('greenbar://other/'))).toBeNull();
    expect(page.url()).toMatch(/^greenbar:\/\/app\//);
  } finally {
    await app.close();
  }
});
