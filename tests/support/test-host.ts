/** A stand-in for a campus's mainframe: z/OSMF and TN3270 over one reference host. */
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { openHost } from '../../engine/index.ts';
import { startGreenbar } from './cli.ts';
import { scratch, writeFiles } from './scratch.ts';
import { SIGN_ON, startTn3270 } from './tn3270-server.ts';
import { PASSWORD, startZosmf, USER } from './zosmf-server.ts';

export { PASSWORD, USER };

/**
 * Makes the host the default target, `campus`, of the workspace in `folder`, until the current test ends.
 * Options: `clock` (the host's date), more `users` ({ NAME: password }), and the `zosmf` and `tn3270` servers' own.
 */
export async function startTestHost(folder, { clock = '2009-11-12', users = {}, ...options } = {}) {
  const host = await openHost({ folder: scratch(), now: () => new Date(`${clock}T09:30:00`) });
  const zosmf = await startZosmf(host, options.zosmf);
  const tn3270 = await startTn3270(host, { users: { [USER]: PASSWORD, ...users }, ...options.tn3270 });
  onTestFinished(async () => {
    await Promise.all([zosmf.close(), tn3270.close()]);
    host.close();
  });

  const at = ({ port }) => ({ host: '127.0.0.1', port, tls: false });
  const campus = { hlq: 'PAYDIST.QA', zosmf: at(zosmf), tn3270: { ...at(tn3270), 'sign-on': SIGN_ON } };
  writeFiles(folder, { 'greenbar.yaml': stringify({ format: 1, default: 'campus', targets: { campus } }) });

  /** Runs the command line as USER. */
  const cli = (args, variables = {}) =>
    startGreenbar(folder, args, { GREENBAR_USER: USER, GREENBAR_PASSWORD: PASSWORD, ...variables });
  return { host, zosmf, tn3270, cli };
}
