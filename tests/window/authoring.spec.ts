import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from '../../core/files.ts';
import { greenbar } from '../support/cli.ts';
import { expect, inspect, test } from './fixtures.ts';

test('a screen step is recorded on R1889, added to the plan and replayed', async ({ page, folder, openWindow }) => {
  greenbar(folder, ['init']);
  greenbar(folder, ['run', 'R1889']);
  await openWindow();
  await page.getByRole('link', { name: /^R1889/ }).click();
  await page.getByRole('link', { name: 'Terminal', exact: true }).click();
  await page.getByRole('button', { name: 'Connect' }).click();
  const screen = page.getByRole('figure', { name: 'Live on reference' });
  const recorded = page.getByLabel('Recorded actions');
  await expect(page.getByLabel('Terminal keyboard')).toBeFocused();
  await page.keyboard.type('EAPP');
  await page.keyboard.press('Tab');
  await page.keyboard.type('333333037');
  await page.keyboard.press('Enter');
  await expect(recorded).toHaveValue(/Next Func: EAPP\s+ID: 333333037\s+press: ENTER/);
  await expect(screen).toContainText('Dist No: 11');
  await page.keyboard.press('F8');
  await expect(recorded).toHaveValue(/press: PF8/);

  await page.getByRole('button', { name: 'Expect…' }).click();
  await page.getByLabel('Line of the screen').selectOption({ index: 2 });
  const expected = await page.getByLabel('Text that must show').inputValue();
  await page.getByRole('button', { name: 'Expect', exact: true }).click();
  await expect(recorded).toHaveValue(/expect:/);
  await inspect(page, 'terminal');
  const lastScreen = (await screen.locator('pre').textContent()).split('\n');
  await page.getByRole('button', { name: 'Add to the plan…' }).click();
  await page.getByLabel('Step id').fill('LOOK');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('LOOK');

  const [run] = greenbar(folder, ['run', 'R1889', '--json']).json().runs;
  const step = run.steps.at(-1);
  expect([step.id, step.problem]).toEqual(['LOOK', undefined]);
  expect(step.outputs[1].checks).toMatchObject([{ passed: true, title: expect.stringContaining(expected) }]);
  const kept = filesBelow(join(folder, 'runs')).find((file) => /LOOK\/.*SCREEN02\.txt$/.test(file));
  const replayed = readFileSync(join(folder, 'runs', kept), 'utf8').split('\n');
  expect(replayed.slice(1, 24)).toEqual(lastScreen.slice(1, 24));
});

test('a key is completed, an error shows at its line, and the plan is saved', async ({ page, folder, openWindow }) => {
  const plan = 'format: 1\r\ntitle: Sign off # kept\r\nsteps:\r\n  - id: ONE\r\n    manual: Read it\r\n';
  const path = join(folder, 'testplans/P/plan.yaml');
  await openWindow({ 'testplans/P/plan.yaml': plan });
  await page.getByRole('link', { name: /Sign off/ }).click();
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  const [code, problems] = [page.locator('.code-editor'), page.getByRole('region', { name: 'Problems' })];
  await code.getByText('Read it').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\ninstr');
  await expect(page.locator('.suggest-widget')).toContainText('instructions');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Look\ntitel: x');
  await expect(problems).toContainText('P/plan.yaml, line 7unknown key "titel"');
  await expect(code.locator('.squiggly-error')).toHaveCount(1);
  await inspect(page, 'editor');
  await code.getByText('manual', { exact: true }).hover();
  await expect(page.getByText('What a person must do')).toBeVisible();

  await page.getByRole('link', { name: 'Overview', exact: true }).click();
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await problems.getByRole('link', { name: /titel/ }).click();
  await expect(code.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await expect(problems).toHaveText('The plan has no problems.');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByRole('status', { name: 'State of the file' })).toHaveText('Saved');
  expect(readFileSync(path, 'utf8')).toBe(`${plan}    instructions: Look\r\n`);

  await page.keyboard.type('# mine');
  appendFileSync(path, '# theirs\r\n');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByRole('dialog')).toContainText('changed on disk');
  expect(readFileSync(path, 'utf8')).toMatch(/Look\r\n# theirs\r\n$/);
});

test('a new plan gets a file, refuses bad names, and runs to its end', async ({ page, folder, openWindow }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const create = async (name) => {
    await page.getByRole('dialog').getByLabel('Name').fill(name);
    await button('Create').click();
  };
  await openWindow({ 'testplans/Library/notes.txt': 'kept' });
  await button('New plan…').click();
  await create('LIBRARY');
  await expect(page.getByRole('alert')).toContainText('There is already a testplans/Library');
  await create('MINE');
  await button('New file…').click();
  await create('../Library/other.txt');
  await expect(page.getByRole('dialog')).toContainText('cannot name a file');
  await create('cardlib/cards');
  await expect(page.getByRole('dialog')).toContainText('There is already a MINE/cardlib/CARDS');
  await create('data/RATES');
  await expect(page.getByLabel('File', { exact: true })).toHaveValue('MINE/data/RATES');
  expect(readFileSync(join(folder, 'testplans/MINE/data/RATES'), 'utf8')).toBe('');

  await page.locator('.code-editor').click();
  await page.keyboard.type('15.25');
  await button('Run').click();
  await expect(page.getByRole('dialog', { name: 'Your edits are not saved' })).toContainText('MINE/data/RATES');
  await button('Run without them').click();
  await page
    .getByRole('link', { name: /^Waiting LOOK/ })
    .first()
    .click();
  await button('Pass…').click();
  await button('Pass and go on').click();
  await expect(page.getByRole('link', { name: /^Passed LOOK/ })).toBeVisible();
  await expect(page.getByRole('main')).toContainText(/No golden.*SYSUT2.*1 check passed/);
});
