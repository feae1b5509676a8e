import { copyPlan } from '../support/ui.ts';
import { expect, inspect, pane, runAndExpect, test } from './fixtures.ts';

const ROWS = 20_000;
const register = (pay) =>
  Array.from({ length: ROWS }, (_, index) => `E${index + 1}${'.'.repeat(150)} ${pay[index + 1] ?? '10.00'}\n`).join('');

async function openLongComparison(page, openWindow) {
  await openWindow(copyPlan({ golden: register({}), register: register({ 700: '12.50', 19000: '99.99' }) }));
  await page.getByRole('link', { name: /^COPY/ }).click();
  await runAndExpect(page, 'Failed');
  await page.getByRole('link', { name: 'PRINT / REGISTER' }).click();
  await page.getByRole('button', { name: 'Fold', pressed: true }).click();
  await expect(pane(page, 'actual')).toContainText('E704.');
  await expect(page.locator('.panes')).toHaveAttribute('aria-busy', 'false');
}

const lineNumbers = async (page, side) =>
  (await pane(page, side).locator('.line-numbers').allTextContents()).map(Number).sort((a, b) => a - b);

test('a long comparison loads only the rows near those on show, and both sides move together', async ({
  page,
  openWindow,
}) => {
  let rowsAsked = 0;
  page.on('request', (request) => {
    if (request.url().endsWith('comparisons/rows'))
      rowsAsked += [request.postDataJSON(), ...request.postDataJSON().further].reduce(
        (sum, { count }) => sum + count,
        0,
      );
  });
  await openLongComparison(page, openWindow);
  await expect(page.getByText('Difference 1 of 2')).toBeVisible();
  await expect(pane(page, 'actual').locator('.mark-differs').first()).toBeInViewport();
  await expect(pane(page, 'actual')).toContainText('12.50');

  await page.keyboard.press('F7');
  await expect(page.getByRole('region', { name: 'Chosen row' })).toContainText('actual line 19000');
  await expect(pane(page, 'actual')).toContainText('99.99');
  await expect(pane(page, 'golden').locator('.mark-differs').first()).toBeInViewport();
  expect(rowsAsked).toBeLessThan(ROWS / 5);

  await pane(page, 'golden').click();
  const pages = 40;
  for (let presses = 0; presses < pages; presses++) {
    await page.keyboard.press('PageUp');
    await expect(page.locator('.panes')).toHaveAttribute('aria-busy', 'false');
  }
  await expect.poll(async () => (await lineNumbers(page, 'golden'))[0]).toBeLessThan(18_750);
  await expect(async () =>
    expect(await lineNumbers(page, 'actual')).toEqual(await lineNumbers(page, 'golden')),
  ).toPass();

  await page.keyboard.press('Control+End');
  await expect(pane(page, 'actual')).toContainText(`E${ROWS}.`);
  await page.getByRole('scrollbar', { name: 'Rows' }).press('Home');
  await expect(pane(page, 'golden')).toContainText('E1.');
});

test('rows that are loading, or could not be loaded, never look like rows that agree', async ({ page, openWindow }) => {
  const held = [];
  let holds = false;
  // Set up first, since a request made just after it can slip past.
  await page.route('**/comparisons/rows', (route) => (holds ? void held.push(route) : route.continue()));
  await openLongComparison(page, openWindow);
  await expect(pane(page, 'actual')).toContainText('12.50');
  holds = true;
  await page.keyboard.press('F7');
  await expect(page.getByText('Loading rows…')).toBeVisible();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await held.at(-1).abort();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Could not load these rows');
});

async function openPair(page, openWindow, files) {
  await openWindow(files);
  await page.getByRole('link', { name: /^COPY/ }).click();
  await runAndExpect(page, 'Failed');
  await page.getByRole('link', { name: 'PRINT / REGISTER' }).click();
  return page.getByRole('region', { name: 'Chosen row' });
}

/** 20 pages of 4 heading lines and 30 employees. */
function report(date, gross, hours) {
  const row = (id) =>
    ` ${100000 + id}      WORKER ${String(id).padEnd(10)}  ${(hours[id] ?? '40.00').padStart(8)}  ${(gross[id] ?? '500.00').padStart(10)}\n`;
  const heading = (page) =>
    `1PPP9901      PAYROLL REGISTER      PAGE NO. ${String(page).padStart(4)}\n                                    RUN DATE ${date}\n \n EMPLOYEE    NAME                  HOURS       GROSS\n`;
  return Array.from({ length: 600 }, (_, id) => (id % 30 ? '' : heading(id / 30 + 1)) + row(id)).join('');
}

test('a report is entered by its totals, folds, search, pages and excuses', async ({ page, openWindow }) => {
  const register = report('12/21/09', { 100: '512.50', 400: '501.00' }, { 50: '41.00' });
  const chosen = await openPair(
    page,
    openWindow,
    copyPlan({ golden: report('11/12/09', {}, {}), register, as: 'report' }),
  );
  await expect(page.getByText('Difference 1 of 3')).toBeVisible();
  await expect(
    pane(page, 'actual')
      .locator('.line-numbers')
      .filter({ hasText: /^p2\s+59$/ }),
  ).toBeVisible();
  await page.getByRole('button', { name: '+13.50', exact: true }).click();
  await expect(page.getByText('Difference 1 of 2 in GROSS')).toBeVisible();
  await page.keyboard.press('F7');
  await expect(chosen).toContainText('501.00');
  // At the very end of the file, a fold's bar must still cover no row.
  const topOf = async (locator) => (await locator.boundingBox()).y;
  const lastRow = pane(page, 'actual').locator('.view-line', { hasText: '100403' });
  const lastFold = page.getByRole('button', { name: /^Show 220 rows/ });
  await expect.poll(async () => Math.round((await topOf(lastFold)) - (await topOf(lastRow)))).toBe(18);
  await inspect(page, 'viewer-report');

  await page.getByRole('scrollbar', { name: 'Rows' }).press('Home');
  await expect(pane(page, 'actual')).not.toContainText('100046');
  await page.getByRole('button', { name: /^Show 55 rows/ }).click();
  await expect(pane(page, 'actual')).toContainText('100001');

  await page.keyboard.press('Control+f');
  await page.keyboard.type('worker 250\n');
  await expect(chosen).toContainText('100250');
  await expect(pane(page, 'golden').locator('.mark-found').first()).toBeInViewport();
  await page.getByRole('searchbox', { name: 'Find' }).fill('nobody');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Not found')).toBeVisible();

  await page.keyboard.press('Control+g');
  await page.keyboard.type('17\n');
  await expect(chosen).toContainText('actual page 17, line 545');
  await page.keyboard.press('F6');
  await expect(chosen).toContainText('excused: run date');
  await expect(pane(page, 'actual').locator('.rule-note').first()).toContainText(/run\sdate/);
  await inspect(page, 'viewer-excused');
  await page.getByRole('spinbutton', { name: 'Go to page' }).fill('21');
  await page.keyboard.press('Enter');
  await expect(page.getByText('There is no page 21')).toBeVisible();
});

test('a table is a grid whose key stays in sight, with both values in a changed cell', async ({ page, openWindow }) => {
  const notes = Array.from({ length: 14 }, (_, at) => `NOTE ${at + 1}`);
  const table = (pay) =>
    [
      ['NAME', 'ID', ...notes, 'GROSS'],
      ...Array.from({ length: 200 }, (_, id) => [`<b>${id}</b>`, `E${id}`, ...notes, pay[id] ?? '10.00']),
    ]
      .map((cells) => `${cells.join(',')}\n`)
      .join('');
  const files = copyPlan({ golden: table({}), register: table({ 90: '12.50', 150: '9.00' }), as: 'table' });
  const plan = JSON.parse(files['testplans/COPY/plan.yaml']);
  plan.steps[0].outputs.REGISTER.key = ['ID'];
  const chosen = await openPair(page, openWindow, { ...files, 'testplans/COPY/plan.yaml': JSON.stringify(plan) });
  const cell = (name) => page.getByRole('grid').getByText(name, { exact: true });
  await expect(cell('10.00 → 12.50')).toBeInViewport();
  await expect(cell('E90')).toBeInViewport();
  await expect(cell('<b>90</b>')).not.toBeInViewport();
  await inspect(page, 'viewer-grid');
  await cell('E90').click();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(cell('E95')).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await expect(chosen).toContainText('E95');
});
