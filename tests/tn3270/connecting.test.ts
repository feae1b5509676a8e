import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { connect, messageOf, NAME, press, serving } from './support.ts';

const hasIpv6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === '::1'));
const reached = async (connecting) => expect(messageOf((await connecting).firstScreen)).toBe('READY [1]');

afterEach(() => vi.unstubAllEnvs());

/** A server with a certificate for `names`, which is its own authority, as ca.pem in `folder`. */
async function servingTls(names = 'DNS:localhost,IP:127.0.0.1') {
  const folder = scratch();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out ca.pem -subj /CN=test';
  execFileSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${names}`], {
    cwd: folder,
    stdio: 'pipe',
  });
  const [key, cert] = ['key.pem', 'ca.pem'].map((name) => readFileSync(join(folder, name)));
  const server = await serving({ tls: { key, cert } });
  return (settings) => connect(server, { host: 'localhost', tls: undefined, ...settings }, { folder });
}

describe('TLS', () => {
  it('is on and verified unless the target says otherwise', async () => {
    const open = await servingTls();
    await expect(open()).rejects.toThrow(/certificate is not trusted.*as ca in greenbar.yaml/);
    await reached(open({ ca: 'ca.pem' }));
    await reached(open({ 'verify-certificate': false }));
  });

  it("refuses another host's certificate", async () => {
    const open = await servingTls('DNS:other.example');
    await expect(open({ ca: 'ca.pem' })).rejects.toThrow(/for another name/);
  });

  it('connects to an address, or says that it needs a name', async () => {
    const opened = (await servingTls())({ host: '127.0.0.1', ca: 'ca.pem' });
    expect(await opened.then(({ firstScreen }) => messageOf(firstScreen), String)).toMatch(/READY|not its address/);
  });

  it.each(['lost.pem', 'key.pem'])('refuses %s as a ca', async (ca) => {
    await expect((await servingTls())({ ca })).rejects.toThrow(`${ca}, is missing or is not a PEM certificate`);
  });

  it('never falls back to plain text', async () => {
    const server = await serving();
    await expect(connect(server, { tls: true, 'response-timeout': '1s' })).rejects.toThrow(/port and tls/);
    expect(server.terminalTypes).toEqual([]);
  });
});

describe('connecting', () => {
  it('says that a port is closed', async () => {
    const server = await serving();
    await server.close();
    await expect(connect(server)).rejects.toThrow(`127.0.0.1:${server.port}. It refused the connection.`);
  });

  it.each([
    ['silence', /sent no screen within 1s/],
    ['hang-up', /hung up|gave no 3270 session/],
  ])('ends where the first screen is %s', async (fault, message) => {
    const server = await serving({ fault: () => fault });
    await expect(connect(server, { 'response-timeout': '1s' })).rejects.toThrow(message);
    await expect.poll(server.connections).toBe(0);
  });

  it.each(['TERM01', 'A@B#$'])('asks for the LU %s', async (lu) => {
    const server = await serving();
    await connect(server, { lu });
    expect(server.terminalTypes).toEqual([`IBM-3278-2-E@${lu}`]);
  });

  it.skipIf(!hasIpv6)('takes an IPv6 address', async () => {
    await reached(connect(await serving(), { host: '::ffff:127.0.0.1' }));
  });

  it('reads and types in the declared code page', async () => {
    const server = await serving({ codePage: 'cp1047' });
    const terminal = connect(server, { 'code-page': 'IBM-1047' });
    await reached(terminal);
    await press(await terminal, { entries: [{ ...NAME, text: '[^]' }] });
    expect(server.keystrokes[0].entries[0].text).toBe('[^]');
  });

  it.each(['1234', '930'])('refuses the code page %s', async (page) => {
    await expect(connect(await serving(), { 'code-page': page })).rejects.toThrow(`code page cp${page}`);
  });
});

describe('s3270', () => {
  it('is asked for where it is missing', async () => {
    vi.stubEnv('GREENBAR_S3270', join(scratch(), 's3270'));
    await expect(connect(await serving())).rejects.toThrow(/was not found.*apt install s3270/);
  });

  it.skipIf(process.platform === 'win32')('is given no secret, and ends on close', async () => {
    const folder = scratch({ spy: '#!/bin/sh\n{ echo $$ "$@"; env; } > "$0.txt"\nexec s3270 "$@"\n' });
    chmodSync(join(folder, 'spy'), 0o755);
    vi.stubEnv('GREENBAR_S3270', join(folder, 'spy'));
    for (const name of ['GREENBAR_PASSWORD', 'ANY_NAME']) vi.stubEnv(name, 'canary');
    await (await connect(await serving())).close();
    const given = readFileSync(join(folder, 'spy.txt'), 'utf8');
    expect(given).toContain('-codepage cp037');
    expect(given).not.toContain('canary');
    expect(() => process.kill(Number.parseInt(given, 10), 0)).toThrow(/ESRCH/);
  });
});
