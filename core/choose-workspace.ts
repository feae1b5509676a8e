/** How the window comes by a workspace: from its command line, a path that the user gave, or the sample. */
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { UserError } from './errors.ts';
import { isFile } from './files.ts';
import { setTrust } from './settings.ts';
import { initWorkspace, openWorkspace, PLANS_FOLDER, type Workspace } from './workspace.ts';

export function isWorkspace(folder: string): boolean {
  const plans = join(folder, PLANS_FOLDER);
  return existsSync(plans) && statSync(plans).isDirectory();
}

/** A folder that was named must be a workspace; the current folder only may be. */
export function workspaceAtLaunch(named: string | undefined): Workspace | undefined {
  if (named !== undefined) return openWorkspace(named);
  return isWorkspace('.') ? openWorkspace('.') : undefined;
}

/** Takes a path as people paste it: with blanks round it, in quotes, or from `~`. */
export function typedFolder(text: string): string {
  const path = text
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^~(?=$|[\\/])/, () => homedir());
  if (!isAbsolute(path) || path.includes('\0'))
    throw new UserError(`"${text}" is not a whole path. Give one such as ${join(homedir(), 'payroll-qa')}.`);
  if (existsSync(path) && isFile(path))
    throw new UserError(`${path} is a file. Give the folder that holds ${PLANS_FOLDER}.`);
  return resolve(path);
}

export function sampleFolder(): string {
  return join(homedir(), 'Greenbar sample');
}

/** Trusted only when it is made here and now: a folder that was there already could hold anything. */
export function sampleWorkspace(): Workspace {
  const folder = sampleFolder();
  if (isWorkspace(folder)) return openWorkspace(folder);
  const isNew = !existsSync(folder);
  const { workspace } = initWorkspace(folder);
  if (isNew) setTrust(workspace, true);
  return workspace;
}
