import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { greenbar } from '../support/cli.ts';
import { writeFiles } from '../support/files.ts';
import { copyPlan, launchUi } from '../support/ui.ts';
import { expect, inspect, test } from './fixtures.ts';

const KEPT = join(import.meta.dirname, '../fixtures/format-1/evidence.html');
const DATA = /(?<=id="greenbar-evidence">)[^<]*/;

function exported(folder) {
  expect(greenbar(folder, ['export', 'latest', '--format', 'html', '--out', 'evidence.html']).status).toBe(0);
  return join(folder, 'evidence.html');
}

/** Gives the list that gathers script errors, refusals of the page's policy, and requests for anything else. */
async function openFromDisk(page, path) {
  const [faults, url] = [[], pathToFileURL(path).href];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  await page.context().setOffline(true);
  await page.goto(url);
  return faults;
}

test('the evidence of a failing R1889 run shows its differences and its seal, offline', async ({ page, folder }) => {
  greenbar(folder, ['init']);
  expect(greenbar(folder, ['run', 'R1889', '--clock', '2010-02-01']).status).toBe(1);
  const seal = greenbar(folder, ['seal', 'latest']).stdout.match(/[0-9a-f]{64}/)[0];
  const path = exported(folder);
  expect(statSync(path).size).toBeLessThan(5_000_000);
  const faults = await openFromDisk(page, path);
  await expect(page.getByRole('status', { name: 'Result' })).toHaveText('Failed');
  await expect(page.getByRole('region', { name: 'Seal' })).toContainText(seal);
  await page.getByLabel('Seal on the printed log').fill('0123456789abcdef');
  await expect(page.getByLabel('Seal check')).toHaveText(/^No match/);
  await page.getByLabel('Seal on the printed log').fill(seal.toUpperCase());
  await expect(page.getByLabel('Seal check')).toHaveText(/^Match/);
  await page.getByRole('table', { name: 'Findings' }).getByRole('button').first().click();
  await expect(page.locator(':focus .excerpt mark[data-excused=false]').first()).toBeVisible();
  await expect(page.locator('.screen-3270').first()).toBeVisible();
  expect(faults).toEqual([]);
});

test('markup shows as text, and a changed or cut file as not intact', async ({ page, folder }) => {
  const markup = '</script><img src=x onerror=alert(1)>';
  writeFiles(folder, copyPlan({ title: markup, golden: 'NET 1.00\n', register: `NET 2.00 ${markup}\n` }));
  greenbar(folder, ['run', 'COPY']);
  const earlier = greenbar(folder, ['seal', 'latest']).stdout.match(/[0-9a-f]{64}/)[0];
  greenbar(folder, ['review', 'latest', '--accept', '--note', markup, '--by', 'Remy Voss']);
  const path = exported(folder);
  const faults = await openFromDisk(page, path);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await expect(page.getByRole('table', { name: 'Findings' })).toContainText(markup);
  await expect(page.locator('.excerpt')).toContainText(markup);
  await expect(page.getByText('was put there by hand').last()).toBeVisible();
  await page.getByRole('button', { name: /^Read .*register.txt/ }).click();
  await expect(page.locator('.evidence-file pre')).toContainText(markup);
  await expect(page.locator('img')).toHaveCount(0);
  expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([]);
  await page.getByLabel('Seal on the printed log').fill(earlier);
  await expect(page.getByLabel('Seal check')).toHaveText(/^An earlier seal/);

  const html = readFileSync(path, 'utf8');
  const packed = JSON.parse(html.match(DATA)[0]);
  const repack = (data, edit) => gzipSync(edit(String(gunzipSync(Buffer.from(data, 'base64'))))).toString('base64');
  const journal = (edit) => ({ journals: [repack(packed.journals[0], edit)] });
  const files = Object.entries(packed.files).map(([hash, data]) => [
    hash,
    repack(data, (t) => t.replace('2.0', '1.0')),
  ]);
  for (const [change, finding] of [
    [{ files: Object.fromEntries(files) }, /REGISTER\S* was changed/],
    [journal((text) => text.replace(/.*\n$/, '')), 'is cut off'],
    [journal((text) => text.replace('Remy', 'Romy')), 'was changed or removed'],
    [{ journals: undefined }, 'cannot be read'],
  ]) {
    writeFileSync(path, html.replace(DATA, JSON.stringify({ ...packed, ...change })));
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('This evidence is not intact');
    await expect(page.getByRole('alert')).toContainText(finding);
  }
  expect(faults).toEqual([]);
});

test('the window opens a file of format 1 with no workspace, and refuses a changed one', async ({ page, folder }) => {
  const ui = await launchUi(['--port', '0'], { GREENBAR_HOME: join(folder, '.home') }, folder);
  try {
    await page.goto(ui.url.href);
    await page.getByRole('link', { name: 'Open evidence' }).click();
    await page.locator('input[type=file]').setInputFiles(KEPT);
    await expect(page.getByRole('table', { name: 'Findings' })).toContainText(/\+41\.07.*Remy Voss.*raise is right/);
    await expect(page.getByText(/Remy Voss signed .* with the key/)).toBeVisible();
    await expect(page.getByRole('row', { name: /A3/ })).toContainText('Not covered');
    await expect(page.getByRole('button', { name: /^Read .*printout/ })).toHaveCount(0);
    const saving = page.waitForEvent('download');
    await page.getByRole('button', { name: /^Save .*printout/ }).click();
    expect(readFileSync(await (await saving).path(), 'utf8')).toBe('Seen on paper.\r\n');
    await inspect(page, 'evidence');

    const buffer = Buffer.from(`${readFileSync(KEPT, 'utf8')}<script>document.title = 'ran'</script>`);
    await page.locator('input[type=file]').setInputFiles({ name: 'changed.html', mimeType: 'text/html', buffer });
    await expect(page.getByRole('alert')).toContainText('This evidence is not intact');
    await expect(page.getByRole('table')).toHaveCount(0);
    await expect(page).toHaveTitle('Greenbar');
    await inspect(page, 'evidence-changed');
  } finally {
    await ui.stop();
  }
});
