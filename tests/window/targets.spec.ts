import { createServer } from 'node:net';
import { expect, inspect, test } from './fixtures.ts';

const plan = {
  'testplans/PAY/plan.yaml':
    'format: 1\ntitle: Pay\nsteps:\n  - id: CALC\n    title: Compute\n    job: PPS.JCL(CALC)\n    outputs:\n      REGISTER:\n        as: text\n',
};

async function closedPort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

test('handed-in files are approved, and a second run passes with them', async ({ page, openWindow }) => {
  await openWindow({ ...plan, 'greenbar.yaml': 'format: 1\ndefault: hand\ntargets:\n  hand:\n    collect: true\n' });
  await page.getByRole('link', { name: /^PAY/ }).click();
  const handIn = async (status) => {
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('region', { name: 'Run controls' })).toContainText('waits for its files');
    await page.getByRole('region', { name: 'Run controls' }).getByRole('link', { name: 'CALC' }).click();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([' TOTAL 12.00\n'], 'job1.register.txt'));
      return transfer;
    });
    await page.getByText('Drop the downloaded files').dispatchEvent('drop', { dataTransfer });
    await expect(page.getByLabel('job1.register.txt is')).toHaveValue('REGISTER');
    await page.getByLabel('Return code').fill('0');
    if (status === 'Failed') await inspect(page, 'collect');
    await page.getByRole('button', { name: 'Hand in and carry on' }).click();
    await expect(page.getByRole('status', { name: 'Run status' })).toHaveText(status);
  };
  await handIn('Failed');
  await page.getByRole('link', { name: 'Summary and log' }).click();
  await page.getByRole('button', { name: 'Approve all…' }).click();
  await page.getByRole('dialog').getByLabel('Reason').fill('Read');
  await page.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await handIn('Passed');
});

test('a check asks for a password, and says that the host is not there', async ({ page, openWindow }) => {
  const host = `zosmf: { host: 127.0.0.1, port: ${await closedPort()} }`;
  await openWindow({ ...plan, 'greenbar.yaml': `format: 1\ntargets:\n  test:\n    hlq: PAY\n    ${host}\n` });
  await page.getByRole('link', { name: /^PAY/ }).click();
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByLabel(/^Target/).selectOption('test');
  await page.getByRole('button', { name: 'Check connection' }).click();
  await page.getByLabel('User').fill('QA1');
  await page.getByLabel('Password').fill('canary');
  await page.getByRole('button', { name: 'Sign on' }).click();
  await expect(page.locator('.finding').first()).toContainText('fails', { timeout: 20_000 });
  await inspect(page, 'connection');
  await page.getByRole('button', { name: 'Forget password of QA1' }).click();
  await expect(page.getByRole('button', { name: /^Forget/ })).toHaveCount(0);
});
