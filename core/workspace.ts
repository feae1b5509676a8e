import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from './errors.ts';
import { addMissingLines } from './files.ts';
import { installedPath } from './installation.ts';

export const PLANS_FOLDER = 'testplans';
export const GOLDENS_FOLDER = 'golden-reports';
export const RUNS_FOLDER = 'runs';
export const CONFIG_FILE = 'greenbar.yaml';

export interface Workspace {
  readonly folder: string;
}

export function openWorkspace(folder: string): Workspace {
  const workspace = { folder: resolve(folder) };
  if (existsSync(join(workspace.folder, PLANS_FOLDER))) return workspace;
  throw new UserError(
    `${workspace.folder} is not a workspace: it has no ${PLANS_FOLDER} folder. ` +
      'Name one with --workspace DIR, or make one with `greenbar init`.',
  );
}

export interface Initialised {
  readonly workspace: Workspace;
  /** Folders of testplans/ that were there already, and were left alone with their goldens. */
  readonly kept: readonly string[];
}

/** Copies in each shipped plan that the folder lacks. Nothing is overwritten. */
export function initWorkspace(folder: string): Initialised {
  for (const part of [PLANS_FOLDER, GOLDENS_FOLDER]) mkdirSync(join(folder, part), { recursive: true });
  const shipped = readdirSync(installedPath(PLANS_FOLDER));
  const kept = shipped.filter((name) => existsSync(join(folder, PLANS_FOLDER, name)));
  for (const name of shipped.filter((each) => !kept.includes(each)))
    for (const part of [GOLDENS_FOLDER, PLANS_FOLDER])
      if (existsSync(installedPath(part, name)))
        cpSync(installedPath(part, name), join(folder, part, name), { recursive: true, force: false });
  addMissingLines(join(folder, '.gitignore'), [`/${RUNS_FOLDER}/`]);
  addMissingLines(join(folder, '.gitattributes'), [
    `${GOLDENS_FOLDER}/** -text`,
    `${PLANS_FOLDER}/**/*.bin -text`,
    `${PLANS_FOLDER}/**/*.ebc -text`,
  ]);
  return { workspace: openWorkspace(folder), kept };
}
