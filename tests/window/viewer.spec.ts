import { copyPlan } from '../support/ui.ts';
import { expect, pane, runAndExpect, test } from './fixtures.ts';

const ROWS = 20_000;
const register = (pay) =>
  Array.from({ length: ROWS }, (_, index) => `E${index + 1}${'.'.repeat(150)} ${pay[index + 1] ?? '10.00'}\n`).join('');

async function openLongComparison(page, openWindow) {
  await openWindow(copyPlan({ golden: register({}), register: register({ 700: '12.50', 19000: '99.99' }) }));
  await page.getByRole('link', { name: /^COPY/ }).click();
  await runAndExpect(page, 'Failed');
  await page.getByRole('link', { name: 'PRINT / REGISTER' }).click();
}

const lineNumbers = async (page, side) =>
  (await pane(page, side).locator('.line-numbers').allTextContents()).map(Number).sort((a, b) => a - b);

test('a long comparison loads only the rows near those on show, and both sides move together', async ({
  page,
  openWindow,
}) => {
  let rowsAsked = 0;
  page.on('request', (request) => {
    if (request.url().endsWith('comparisons/rows')) rowsAsked += request.postDataJSON().count;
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
  await expect.poll(async () => (await lineNumbers(page, 'golden'))[0]).toBeLessThan(18_500);
  await expect(async () =>
    expect(await lineNumbers(page, 'actual')).toEqual(await lineNumbers(page, 'golden')),
  ).toPass();

  await page.keyboard.press('Control+End');
  await expect(pane(page, 'actual')).toContainText(`E${ROWS}.`);
  await page.getByRole('scrollbar', { name: 'Rows' }).press('Home');
  await expect(pane(page, 'golden')).toContainText('E1.');
});

test('rows that are loading, or could not be loaded, never look like rows that agree', async ({ page, openWindow }) => {
  await openLongComparison(page, openWindow);
  await expect(pane(page, 'actual')).toContainText('12.50');
  const held = [];
  await page.route('**/comparisons/rows', (route) => void held.push(route));
  await page.keyboard.press('F7');
  await expect(page.getByText('Loading rows…')).toBeVisible();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await held.at(-1).abort();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Could not load these rows');
});
