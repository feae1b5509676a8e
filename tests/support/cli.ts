import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const BIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const optionsFor = (cwd, env) => ({
  cwd,
  encoding: 'utf8',
  maxBuffer: 2 ** 28,
  env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
});

const resultOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr, json: () => JSON.parse(stdout) });

/** Runs the built command line in `cwd`. */
export function greenbar(cwd, args, env = {}) {
  return resultOf(spawnSync(process.execPath, [BIN, ...args], optionsFor(cwd, env)));
}

/** The same, leaving this process free to answer it. The promise also has the `child`, to kill. */
export function startGreenbar(cwd, args, env = {}) {
  const running = promisify(execFile)(process.execPath, [BIN, ...args], optionsFor(cwd, env));
  const { child } = running;
  const ended = ({ stdout, stderr }) => resultOf({ status: child.exitCode, stdout, stderr });
  return Object.assign(running.then(ended, ended), { child });
}
