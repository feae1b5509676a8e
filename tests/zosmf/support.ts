import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { openHost } from '../../engine/index.ts';
import { startGreenbar } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { PASSWORD, startZosmf, USER } from '../support/zosmf-server.ts';

export const HLQ = 'PAYDIST.QA#1';

export async function serve(options = {}) {
  const host = await openHost({ folder: scratch(), now: () => new Date(2009, 10, 12, 9) });
  const server = await startZosmf(host, options);
  onTestFinished(async () => {
    await server.close();
    host.close();
  });
  return Object.assign(server, { host });
}

/** A self-signed certificate for `names`, made for this test alone. */
export function certificate(names = 'IP:127.0.0.1') {
  const cwd = scratch();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test -keyout key -out cert';
  execFileSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${names}`], { cwd, stdio: 'ignore' });
  return { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) };
}

/** Points a workspace at the server, and gives a command line that does not block it. */
export function commandLine(workspace, { port }) {
  const zosmf = { host: '127.0.0.1', port, tls: false, poll: '1s', 'code-page': 'IBM-037' };
  workspace.write({
    'greenbar.yaml': stringify({ format: 1, default: 'qa', targets: { qa: { hlq: HLQ, collect: true, zosmf } } }),
  });
  const env = { GREENBAR_USER: USER, GREENBAR_PASSWORD: PASSWORD, ZOWE_CLI_HOME: join(workspace.folder, 'zowe') };
  return (...args) => {
    const running = startGreenbar(workspace.folder, args, env);
    const ended = running.then((result) => ({ ...result, run: () => result.json().runs[0] }));
    return Object.assign(ended, { child: running.child });
  };
}

export const CREDENTIALS = { user: USER, password: PASSWORD };
export const never = new AbortController().signal;

/** The two arguments of the driver's functions, at a quick pace. */
export function reaching({ port }, settings = {}, context = {}) {
  return [
    { host: '127.0.0.1', port, tls: false, poll: '10ms', ...settings },
    { workspace: { folder: scratch() }, hlq: HLQ, credentials: CREDENTIALS, ...context },
  ];
}
