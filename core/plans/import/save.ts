import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../errors.ts';
import { writeAtomically } from '../../files.ts';
import { PLANS_FOLDER, type Workspace } from '../../workspace.ts';
import { plansRoot } from '../catalog.ts';
import { loadPlan } from '../load.ts';
import { id as idSchema } from '../schema-parts.ts';
import type { Draft } from './draft.ts';

const REPLACED_FOLDER = 'replaced-plans';

/** Writes the plan whole or not at all. If it replaces one, gives that one's new place in the workspace. */
export function saveDraft(workspace: Workspace, id: string, { files }: Draft, mayReplace: boolean): string | undefined {
  const [fault] = idSchema.safeParse(id).error?.issues ?? [];
  if (fault) throw new UserError(`The plan's name ${fault.message}`);
  const root = plansRoot(workspace);
  const old = readdirSync(root).find((name) => name.toUpperCase() === id.toUpperCase());
  if (old !== undefined && !mayReplace)
    throw new UserError(`There is already a ${PLANS_FOLDER}/${old}. Choose another name, or replace it with --force.`);
  const staging = mkdtempSync(join(root, '.import-'));
  try {
    for (const [name, text] of Object.entries(files)) writeAtomically(join(staging, id, name), text);
    loadPlan(staging, id);
    if (old === undefined) return void renameSync(join(staging, id), join(root, id));
    const aside = `${REPLACED_FOLDER}/${old}-${new Date().toISOString().replace(/\D/g, '')}`;
    mkdirSync(join(workspace.folder, REPLACED_FOLDER), { recursive: true });
    renameSync(join(root, old), join(workspace.folder, aside));
    try {
      renameSync(join(staging, id), join(root, id));
    } catch (error) {
      renameSync(join(workspace.folder, aside), join(root, old));
      throw error;
    }
    return aside;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
