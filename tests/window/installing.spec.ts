import { readFileSync } from 'node:fs';
import { greenbar } from '../support/cli.ts';
import { expect, inspect, test } from './fixtures.ts';

/** One stands for the rest, unless GREENBAR_SIGN names others. */
const PLANS = (process.env.GREENBAR_SIGN ?? 'R1899').split(',');

for (const plan of PLANS)
  test(`${plan} waits, is signed in the window, and passes with the sign-offs on its log`, async ({
    page,
    folder,
    openWindow,
  }) => {
    test.slow();
    greenbar(folder, ['init']);
    const started = greenbar(folder, ['run', plan, '--defer-manual', '--json']);
    expect(started.status).toBe(3);
    const [{ id, steps }] = started.json().runs;
    const waiting = steps.filter(({ status }) => status === 'waiting').map((step) => step.id);

    const { url } = await openWindow();
    for (const step of waiting) {
      await page.goto(`${url.href}#${new URLSearchParams({ plan, run: id, step })}`);
      await expect(page.getByRole('heading', { level: 2 }).first()).toContainText(step);
      await page.getByRole('button', { name: 'Pass…', exact: true }).click();
      await page.getByRole('dialog').getByLabel('Your name').fill('Opal Yew');
      await page.getByRole('button', { name: `Pass ${step}`, exact: true }).click();
      await expect(page.getByRole('region', { name: 'Sign-off' })).toContainText(/Passed\s*Signed by Opal Yew/);
    }
    await expect(page.getByRole('status', { name: 'Run status' })).toHaveText('Passed');
    if (plan === PLANS[0]) await inspect(page, 'installation');

    await page.getByRole('button', { name: 'Export' }).click();
    const saved = page.waitForEvent('download');
    await page.getByRole('button', { name: /\.tsv$/ }).click();
    const rows = readFileSync(await (await saved).path(), 'utf8').split('\n');
    expect(rows.filter((row) => row.includes('\tpassed\tOpal Yew\t')).map((row) => row.split('\t')[1])).toEqual(
      waiting,
    );
  });
