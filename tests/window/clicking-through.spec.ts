import { readFileSync } from 'node:fs';
import { writeFiles } from '../support/files.ts';
import { expect, inspect, test } from './fixtures.ts';

const NOTE = '<b>Seen</b> on paper';
const PLAN = 'testplans/REL/plan.yaml';
const command = (id, script = '') => ({ id, title: `Step ${id}`, command: ['node', '-e', script || '0'] });
const planOf = (steps) => JSON.stringify({ format: 1, title: 'Install the release', steps });

function controlsOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const step = (id) => page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name: new RegExp(id) });
  return {
    button,
    step,
    status: page.getByRole('status', { name: 'Run status' }),
    dialog: page.getByRole('dialog'),
    expectStep: (id, status) => expect(step(id).getByRole('img')).toHaveAccessibleName(status),
  };
}

test('a plan with a manual step and a long checklist is clicked through, across a restart', async ({
  page,
  openWindow,
}) => {
  test.slow();
  const { button, step, status, dialog, expectStep } = controlsOf(page);
  const rows = Array.from({ length: 1200 }, (_, n) => `PPM${n + 1}\t${n % 2 ? 'CTL' : 'EDB'}\n`);
  const ui = await openWindow({
    [PLAN]: planOf([
      { ...command('LOAD'), instructions: 'Load the cards.', inputs: ['cards.txt'] },
      { id: 'LOOK', title: 'Look at the printout', manual: 'The totals are on the last page.' },
      { id: 'DDL', title: 'Install the members', checklist: 'ddl.tsv' },
      command('LAST'),
    ]),
    'testplans/REL/cards.txt': 'A06 REG\n',
    'testplans/REL/ddl.tsv': `Member\tDatabase\n${rows.join('')}`,
  });
  await page.getByRole('link', { name: /^REL/ }).click();
  await button('Step by step').click();
  await expectStep('LOAD', 'Passed');
  await page.getByRole('link', { name: 'cards.txt' }).click();
  await expect(page.locator('.kept-log')).toHaveText('A06 REG');
  await expectStep('LOOK', 'Not run');

  await expect(button('Next step')).toBeEnabled();
  await page.keyboard.press('F10');
  await button('Pass…').click();
  await dialog.getByLabel('Your name').fill('Opal Yew');
  await dialog.getByLabel('Note').fill(NOTE);
  await dialog
    .getByLabel('Attachments')
    .setInputFiles({ name: 'page.png', mimeType: 'image/png', buffer: Buffer.from('PNG') });
  await button('Pass LOOK').click();
  await button('Carry on from DDL').click();
  await step('LOOK').press('ArrowDown');
  await page.getByLabel('Filter the rows').fill('ctl');
  await button('Pass shown…').click();
  await expect(dialog.getByLabel('Your name')).toHaveValue('Opal Yew');
  await button('Pass 600 rows').click();
  await expect(button('Passed 600')).toBeVisible();

  const { hash } = new URL(page.url());
  await ui.stop();
  // Trust was given at the first start; giving it again would replace the settings.
  await page.goto((await openWindow({}, { trusted: false })).url.href + hash);
  await expect(button('Open 600')).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await page.getByLabel('Select row 3', { exact: true }).check();
  await button('Fail selected…').click();
  await dialog.getByLabel('Note').fill(NOTE);
  await button('Fail 1 row').click();
  await expect(page.getByRole('row').filter({ hasText: NOTE })).toContainText(/PPM3.*Opal Yew/);
  await expect(status).toHaveText('Failed');
  await expect(button('Pass…')).toBeDisabled();
  await inspect(page, 'checklist');
  await button('Pass row 3').click();
  await button('Pass 1 row').click();
  await button('Pass row 1').click();
  await expect(button('Open 598')).toBeVisible();
  await button('Pass…').click();
  await expect(dialog).toContainText('also passes 598 open rows');
  await inspect(page, 'sign');
  await button('Pass DDL').click();
  await button('Carry on from LAST').click();
  await expect(status).toHaveText('Passed');

  await step('LOOK').click();
  await expect(page.getByRole('region', { name: 'Sign-off' })).toContainText(NOTE);
  const [saved] = await Promise.all([page.waitForEvent('download'), button('page.png').click()]);
  expect([saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')]).toEqual(['page.png', 'PNG']);
});

test('a run is stopped, its edited plan taken in, and a step run again', async ({ page, folder, openWindow }) => {
  test.slow();
  const { button, step, status, dialog, expectStep } = controlsOf(page);
  const steps = (script) => [
    { ...command('FIRST'), inputs: ['cards.txt'] },
    { id: 'LOOK', title: 'Look', manual: 'Look.' },
    command('SLOW', script),
    command('LAST'),
  ];
  await openWindow({ [PLAN]: planOf(steps('setTimeout(() => {}, 60000)')), 'testplans/REL/cards.txt': 'OLD\n' });
  await page.getByRole('link', { name: /^REL/ }).click();
  await button('Run').click();
  await expectStep('LOOK', 'Waiting');
  await expect(button('Run all')).toBeDisabled();
  await page.getByLabel('Go past manual steps').check();
  await button('Run all').click();
  await expectStep('SLOW', 'Running');
  await page.keyboard.press('Shift+F8');
  await expectStep('SLOW', 'Interrupted');

  writeFiles(folder, { [PLAN]: planOf(steps('')) });
  await step('FIRST').click();
  await expect(page.getByRole('note')).toContainText(PLAN);
  await inspect(page, 'edited-plan');
  await button('Choose what to use…').click();
  await button('Take the edits in').click();
  await expectStep('LAST', 'Passed');
  await expect(status).toHaveText('Waiting');

  writeFiles(folder, { 'testplans/REL/cards.txt': 'NEW\n' });
  await button('Run again…').click();
  await expect(dialog).toContainText(/undoes 4 steps.*FIRST.*LOOK.*SLOW.*LAST/s);
  await button('Undo and run again').click();
  await button("Go on with the run's copy").click();
  await expectStep('LAST', 'Not run');
  await expect(page.getByRole('region', { name: 'History' })).toContainText('An earlier attempt passed');
  await page.getByRole('link', { name: 'cards.txt' }).click();
  await expect(page.locator('.kept-log')).toHaveText('OLD');
  await step('SLOW').click();
  await button('Run to here').click();
  await expectStep('SLOW', 'Passed');
  await expect(button('Run all')).toBeEnabled();
  await expectStep('LAST', 'Not run');
});

test('the longest checklist is ticked to its end; JCL opens; a need for trust shows on a step', async ({
  page,
  openWindow,
}) => {
  const { button, step, status, expectStep } = controlsOf(page);
  const rows = Array.from({ length: 20_000 }, (_, n) => `PPM${n + 1}\n`);
  const files = {
    [PLAN]: planOf([
      { id: 'DDL', title: 'Install', checklist: 'ddl.tsv' },
      command('COPY'),
      { id: 'PAY', title: 'Pay', job: 'PAY' },
    ]),
    'testplans/REL/ddl.tsv': `Member\n${rows.join('')}`,
    'testplans/REL/jcl/PAY.jcl': '//PAY JOB\n//S1 EXEC PGM=IEFBR14\n',
  };
  await openWindow(files, { trusted: false });
  await page.getByRole('link', { name: /^REL/ }).click();
  await button('Step by step').click();
  await page.getByLabel('Select row 1', { exact: true }).check();
  await page.getByLabel('Filter the rows').fill('PPM2');
  await expect(button('Pass selected…')).toBeDisabled();
  await button('Select none').click();
  await page.getByLabel('Filter the rows').clear();
  await page.locator('.checklist-rows').evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
  await expect(page.getByRole('cell', { name: 'PPM20000' })).toBeInViewport();
  await button('Pass shown…').click();
  await button('Pass 20,000 rows').click();
  await expect(button('Passed 20,000')).toBeVisible();
  await expectStep('DDL', 'Waiting');
  await button('Pass…').click();
  await button('Pass DDL').click();
  await button('Carry on from COPY').click();
  await step('PAY').click();
  await page.getByRole('link', { name: 'jcl/PAY.jcl' }).click();
  await expect(page.locator('.kept-log')).toContainText('PGM=IEFBR14');
  await expect(page.getByRole('alert').filter({ hasText: 'Step COPY runs a program' })).toBeVisible();
  await expect(status).toHaveText('Waiting');
  await inspect(page, 'input');
});
