import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../core/errors.ts';

/** The folder after `--workspace`, as a whole path. */
export function namedWorkspace(args: string[]): string | undefined {
  // Not strict: Chromium's own switches come on the same command line.
  const { workspace } = parseArgs({ args, options: { workspace: { type: 'string' } }, strict: false }).values;
  if (typeof workspace === 'boolean') throw new UserError('--workspace needs a folder after it.');
  return workspace === undefined ? undefined : resolve(workspace);
}
