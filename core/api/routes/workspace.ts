import { basename } from 'node:path';
import { z } from 'zod';
import { isWorkspace, sampleFolder, sampleWorkspace, typedFolder } from '../../choose-workspace.ts';
import { UserError } from '../../errors.ts';
import { forgetWorkspace, isTrusted, readSettings, setTrust } from '../../settings.ts';
import { initWorkspace, openWorkspace, type Workspace } from '../../workspace.ts';
import type { Opening, WorkspaceInfo, WorkspaceState } from '../contract.ts';
import type { Desk } from '../desk.ts';
import type { Routes } from '../route.ts';

/** Shows the system's dialog, and gives the folder unless the user cancelled. */
export type FolderDialog = () => Promise<string | undefined>;

const infoOf = (folder: string): WorkspaceInfo => ({ name: basename(folder) || folder, folder });

export function workspaceRoutes(desk: Desk, browse: FolderDialog | undefined): Routes<'workspace'> {
  const describe = (): WorkspaceState => ({
    open: desk.workspace && { ...infoOf(desk.workspace.folder), trusted: isTrusted(desk.workspace) },
    recent: readSettings().recent.map((folder) => ({ ...infoOf(folder), missing: !isWorkspace(folder) })),
    sampleFolder: sampleFolder(),
    canBrowse: browse !== undefined,
  });
  const open = async (workspace: Workspace): Promise<Opening> => {
    await desk.open(workspace);
    return { folder: workspace.folder, opened: true };
  };
  return {
    'workspace/describe': { input: z.strictObject({}), answer: describe },
    'workspace/browse': { input: z.strictObject({}), answer: async () => ({ folder: await browse?.() }) },
    'workspace/open': {
      input: z.strictObject({ folder: z.string(), create: z.boolean().optional(), empty: z.boolean().optional() }),
      answer(input): Opening | Promise<Opening> {
        const folder = typedFolder(input.folder);
        if (isWorkspace(folder)) return open(openWorkspace(folder));
        return input.create ? open(initWorkspace(folder, { empty: input.empty }).workspace) : { folder, opened: false };
      },
    },
    'workspace/open-sample': { input: z.strictObject({}), answer: () => open(sampleWorkspace()) },
    'workspace/forget': {
      input: z.strictObject({ folder: z.string() }),
      answer(workspace): WorkspaceState {
        forgetWorkspace(workspace);
        return describe();
      },
    },
    'workspace/trust': {
      input: z.strictObject({ folder: z.string(), trusted: z.boolean() }),
      answer({ folder, trusted }): WorkspaceState {
        if (desk.workspace?.folder !== folder)
          throw new UserError(`${folder} is not the workspace that is open. Reload the page.`);
        setTrust(desk.workspace, trusted);
        return describe();
      },
    },
  };
}
