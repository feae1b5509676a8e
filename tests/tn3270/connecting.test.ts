import { chmodSync, readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratch } from '../support/scratch.ts';
import { certificate } from '../zosmf/support.ts';
import { connect, messageOf, NAME, press, serving } from './support.ts';

const hasIpv6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === '::1'));
const reached = async (connecting) => expect(messageOf((await connecting).firstScreen)).toBe('READY [1]');

afterEach(() => vi.unstubAllEnvs());

/** A server with a certificate for `names`, which is its own authority, as ca.pem in `folder`. */
async function servingTls(names = 'DNS:localhost,IP:127.0.0.1') {
  const { key, cert } = certificate(names);
  const folder = scratch({ 'ca.pem': cert, 'key.pem': key });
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

function inPlaceOfS3270(commands) {
  const script = join(scratch({ script: `#!/bin/sh\n${commands}\n` }), 'script');
  chmodSync(script, 0o755);
  vi.stubEnv('GREENBAR_S3270', script);
  return script;
}

describe.skipIf(process.platform === 'win32')('s3270', () => {
  it('fails an operator error, after which it would answer ok and send nothing', async () => {
    inPlaceOfS3270(`while read -r line; do printf '%s\\n' "$line" | sed 's/(2,10)/(0,1)/'; done | s3270 "$@"`);
    const server = await serving();
    const fault = await press(await connect(server), { entries: [{ ...NAME, text: 'X' }] }).catch((error) => error);
    expect(fault.message).toMatch(/keyboard locked before ENTER was sent/);
    expect([messageOf(fault.screen), server.keystrokes]).toEqual(['READY [1]', []]);
    await expect.poll(server.connections).toBe(0);
  });

  it('is quoted where it will not start', async () => {
    // Its output ends well before its complaint comes.
    inPlaceOfS3270('exec >/dev/null; sleep 0.3; exec s3270 -no-such-option "$@"');
    await expect(connect(await serving())).rejects.toThrow(/ended unexpectedly.*-no-such-option/);
  });

  it('is asked for where it is missing', async () => {
    vi.stubEnv('GREENBAR_S3270', join(scratch(), 's3270'));
    await expect(connect(await serving())).rejects.toThrow(/was not found.*apt install s3270/);
  });

  it('is given no secret, and ends on close', async () => {
    const script = inPlaceOfS3270('{ echo $$ "$@"; env; } > "$0.txt"; exec s3270 "$@"');
    for (const name of ['GREENBAR_PASSWORD', 'ANY_NAME']) vi.stubEnv(name, 'canary');
    await (await connect(await serving())).close();
    const given = readFileSync(`${script}.txt`, 'utf8');
    expect(given).toContain('-codepage cp037');
    expect(given).not.toContain('canary');
    expect(() => process.kill(Number.parseInt(given, 10), 0)).toThrow(/ESRCH/);
  });
});
