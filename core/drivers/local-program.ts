import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { errorCode, UserError } from '../errors.ts';
import { TREE_VARIABLE, treeEnder } from './process-tree.ts';

interface Program {
  readonly argv: readonly string[];
  readonly folder: string;
  readonly environment: NodeJS.ProcessEnv;
  /** Files, not pipes: output of any size goes straight to disk, and a child left behind cannot hold the run up. */
  readonly stdout: string;
  readonly stderr: string;
}

type Ending = { readonly code: number } | { readonly code: null; readonly signal: string };

const ON_WINDOWS = process.platform === 'win32';

/** Runs a program with no shell. Whatever it started ends with it. */
export async function runProgram(program: Program, signal: AbortSignal): Promise<Ending> {
  signal.throwIfAborted();
  const [command = '', ...args] = program.argv;
  const streams = [program.stdout, program.stderr].map((path) => openSync(path, 'w'));
  const tag = randomUUID();
  const child = spawn(command, args, {
    cwd: program.folder,
    env: { ...program.environment, [TREE_VARIABLE]: tag },
    stdio: ['ignore', ...streams],
    detached: !ON_WINDOWS,
    windowsHide: true,
  });
  const stop = child.pid === undefined ? (): void => undefined : treeEnder(child.pid, tag);
  signal.addEventListener('abort', stop);
  try {
    const [code, killedBy] = await once(child, 'exit');
    signal.throwIfAborted();
    return code === null ? { code, signal: killedBy } : { code };
  } catch (error) {
    if (errorCode(error) === 'EACCES')
      throw new UserError(`"${command}" may not be run. Make it executable, or put its interpreter before it.`);
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new UserError(`The program "${command}" was not found. Install it, or correct the step's command.`);
  } finally {
    signal.removeEventListener('abort', stop);
    if (!ON_WINDOWS) stop();
    for (const descriptor of streams) closeSync(descriptor);
  }
}
