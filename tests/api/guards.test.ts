import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { greenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { copyPlan, startUi } from '../support/ui.ts';

async function serve() {
  const folder = scratch(copyPlan({ register: 'NET 10.00\n' }));
  const ui = await startUi(folder);
  onTestFinished(async () => void (await ui.stop()));
  const token = ui.url.searchParams.get('token');
  const post = (name, headers, input = {}) =>
    fetch(new URL(`/api/${name}`, ui.url), { method: 'POST', headers, body: JSON.stringify(input) });
  // fetch would drop the Host header and tidy the path.
  const statusOf = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      get({ host: ui.url.hostname, port: ui.url.port, path, headers }, (reply) =>
        resolve(reply.resume().statusCode),
      ).on('error', reject);
    });
  return { ...ui, folder, token, post, statusOf, bearer: { Authorization: `Bearer ${token}` } };
}

test('the page and every call need the token', async () => {
  const { url, token, post, statusOf, bearer } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await statusOf('/')).toBe(401);
  expect(await statusOf(`/?token=${token}`)).toBe(200);
  for (const wrong of ['', 'x', '0'.repeat(token.length)]) {
    expect((await post('runs/start', { Authorization: `Bearer ${wrong}` }, { plan: 'COPY' })).status).toBe(401);
  }
  expect(await (await post('runs/list', bearer)).json()).toEqual([]);
});

test('another Origin is refused, even with the token', async () => {
  const { url, post, bearer } = await serve();
  for (const Origin of ['https://other.example', 'null', 'http://127.0.0.1:1']) {
    expect((await post('plans/list', { ...bearer, Origin })).status).toBe(403);
  }
  expect((await post('plans/list', { ...bearer, Origin: url.origin })).status).toBe(200);
});

test('an upload needs the token and the Origin too, and no request reaches a file by its path', async () => {
  const { folder, post, bearer } = await serve();
  expect((await post('upload?name=a.txt', {})).status).toBe(401);
  expect((await post('upload?name=a.txt', { ...bearer, Origin: 'https://other.example' })).status).toBe(403);
  const name = `../../../../../..${folder}/stray.txt`;
  expect((await post(`upload?${new URLSearchParams({ name })}`, bearer)).status).toBe(200);
  expect(existsSync(join(folder, 'stray.txt'))).toBe(false);
  expect((await post('runs/read', bearer, { run: '../testplans' })).status).toBe(400);
  expect((await post('runs/start', bearer, { plan: '../testplans/COPY' })).status).toBe(400);
});

test('another Host is refused, even with the token', async () => {
  const { url, token, statusOf } = await serve();
  expect(await statusOf(`/?token=${token}`, { Host: `other.example:${url.port}` })).toBe(403);
  expect(await statusOf(`/?token=${token}`, { Host: `localhost:${url.port}` })).toBe(200);
});

test('only the built page is served, under a policy that allows no other script', async () => {
  const { url, statusOf, bearer } = await serve();
  for (const path of ['/testplans/COPY/plan.yaml', '/assets/..%2Findex.html', '/assets/', '/api/plans/list']) {
    expect(await statusOf(path, bearer), path).toBe(404);
  }
  const policy = (await fetch(url)).headers.get('Content-Security-Policy');
  expect(policy).toContain("default-src 'none'; script-src 'self';");
});

test('a port that is taken or is no port gets a clear error', async () => {
  const { url, folder } = await serve();
  const taken = greenbar(folder, ['ui', '--no-open', '--port', url.port]);
  expect(taken).toMatchObject({ status: 2, stderr: expect.stringContaining(`Port ${url.port} is in use`) });
  const word = greenbar(folder, ['ui', '--no-open', '--port', 'eighty']);
  expect(word).toMatchObject({ status: 2, stderr: expect.stringContaining('A port is a number') });
});
