import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { errorCode, UserError } from '../errors.ts';

export interface Program {
  readonly argv: readonly string[];
  readonly folder: string;
  readonly environment: NodeJS.ProcessEnv;
  /** Files, not pipes: output of any size goes straight to disk, and a child left behind cannot hold the run up. */
  readonly stdout: string;
  readonly stderr: string;
}

export type Ending = { readonly code: number } | { readonly code: null; readonly signal: string };

const ON_WINDOWS = process.platform === 'win32';

function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (ON_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (errorCode(error) !== 'ESRCH' && errorCode(error) !== 'EPERM') throw error;
  }
}

/** Runs a program with no shell. Whatever it started ends with it. */
export async function runProgram(program: Program, signal: AbortSignal): Promise<Ending> {
  signal.throwIfAborted();
  const [command = '', ...args] = program.argv;
  const streams = [program.stdout, program.stderr].map((path) => openSync(path, 'w'));
  const child = spawn(command, args, {
    cwd: program.folder,
    env: program.environment,
    stdio: ['ignore', ...streams],
    detached: !ON_WINDOWS,
    windowsHide: true,
  });
  const stop = (): void => killTree(child.pid);
  signal.addEventListener('abort', stop);
  try {
    const [code, killedBy] = await once(child, 'exit');
    signal.throwIfAborted();
    return code === null ? { code, signal: killedBy } : { code };
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new UserError(`The program "${command}" was not found. Install it, or correct the step's command.`);
  } finally {
    signal.removeEventListener('abort', stop);
    if (!ON_WINDOWS) stop();
    for (const descriptor of streams) closeSync(descriptor);
  }
}
