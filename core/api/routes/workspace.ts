import { basename, resolve } from 'node:path';
import { z } from 'zod';
import type { Routes } from '../route.ts';

export const workspaceRoutes: Routes<'workspace'> = {
  'workspace/describe': {
    input: z.strictObject({}),
    answer: (_, { workspace }) => ({ name: basename(resolve(workspace.folder)), folder: resolve(workspace.folder) }),
  },
};
