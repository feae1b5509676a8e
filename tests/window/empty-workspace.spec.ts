import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { greenbar } from '../support/cli.ts';
import { expect, inspect, runAndExpect, test } from './fixtures.ts';

test('a workspace starts empty or with the samples, and an empty one leads to a first plan', async ({
  page,
  folder,
  openWindow,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const plansIn = (...names) => readdirSync(join(folder, ...names, 'testplans'));
  const offer = async (name) => {
    await page.getByRole('link', { name: /^Switch workspace/ }).click();
    await page.getByLabel('Path of the folder').fill(join(folder, name));
    await button('Open').click();
  };
  expect(greenbar(folder, ['init', '--empty']).stdout).toContain('Write or import a plan');
  expect(plansIn()).toEqual([]);
  await openWindow();
  await expect(button('Import…')).toBeVisible();
  await inspect(page, 'no-plans');

  await offer('samples');
  await page.getByLabel('Start with the sample plans').check();
  await inspect(page, 'make-workspace');
  await button('Make a workspace').click();
  await expect(page.getByRole('link', { name: /^R1889/ })).toBeVisible();

  await offer('own');
  await button('Make a workspace').click();
  await button('New plan…').click();
  await page.getByLabel('Name').fill('FIRST');
  await button('Create').click();
  await runAndExpect(page, 'Failed');
  expect(plansIn('own')).toEqual(['FIRST']);
});
