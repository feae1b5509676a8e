import { dirname, join } from 'node:path';
import { UserError } from '../errors.ts';
import { isLocked, tryLock } from '../locks.ts';
import type { Run } from './store.ts';

const locksOf = (run: Run): string => join(dirname(run.folder), '.locks');

/** Whether a live process is writing this run. */
export function isBusy(run: Run): boolean {
  return isLocked(locksOf(run), run.id);
}

export function lockRun(run: Run): () => void {
  const release = tryLock(locksOf(run), run.id);
  if (release) return release;
  throw new UserError(`Run ${run.id} is in use by another Greenbar. Wait for it to finish, or stop it there.`);
}
