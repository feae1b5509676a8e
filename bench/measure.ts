/** Times whole processes, start-up included. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from '../core/installation.ts';

const GNU_TIME = '/usr/bin/time';

export interface Measurement {
  readonly seconds: number;
  /** Peak resident memory; NaN without GNU time. */
  readonly megabytes: number;
  readonly status: number | null;
  readonly stdout: string;
}

export function greenbar(...args: readonly string[]): string[] {
  return [process.execPath, installedPath('dist/cli/main.js'), ...args];
}

export function measure(argv: readonly string[], folder: string): Measurement {
  const [outFile, memoryFile] = [join(folder, '.stdout'), join(folder, '.memory')];
  const hasGnuTime = process.platform === 'linux' && existsSync(GNU_TIME);
  const [program = '', ...args] = hasGnuTime ? [GNU_TIME, '-q', '-f', '%M', '-o', memoryFile, ...argv] : argv;
  const out = openSync(outFile, 'w');
  const start = performance.now();
  const { status } = spawnSync(program, args, { cwd: folder, stdio: ['ignore', out, 'ignore'] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(out);
  const megabytes = hasGnuTime ? Number(readFileSync(memoryFile, 'utf8')) / 1024 : Number.NaN;
  return { seconds, megabytes, status, stdout: readFileSync(outFile, 'utf8') };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export async function inScratch(work: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
