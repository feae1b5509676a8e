import { join } from 'node:path';
import { z } from 'zod';
import { readIfPresent, writeAtomically } from './files.ts';

/** The version of the whole folder: this file, the database and the data sets. */
const FORMAT = 1;
const STATE = z.object({ format: z.literal(FORMAT), jobsRun: z.int(), businessDate: z.string().optional() });

export type HostState = z.infer<typeof STATE>;

export function readState(folder: string): HostState {
  const path = join(folder, 'host.json');
  const stored = readIfPresent(path);
  if (stored === undefined) return { format: FORMAT, jobsRun: 0 };
  try {
    return STATE.parse(JSON.parse(stored.toString()));
  } catch (cause) {
    throw new Error(`${path} is damaged or from another version of the reference engine. Start a new run.`, { cause });
  }
}

export function writeState(folder: string, state: HostState): void {
  writeAtomically(join(folder, 'host.json'), `${JSON.stringify(state)}\n`);
}
