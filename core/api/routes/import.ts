import { z } from 'zod';
import type { Draft } from '../../plans/import/draft.ts';
import { saveDraft } from '../../plans/import/save.ts';
import type { Routes } from '../route.ts';
import type { Session } from '../session.ts';
import { uploadedPath } from '../uploads.ts';

const draftOf = (upload: string, session: Session): Promise<Draft> =>
  session.inBackground('draftPlan', { path: uploadedPath(session.uploads.paths, upload) });

export const importRoutes: Routes<'import'> = {
  'import/preview': {
    input: z.strictObject({ upload: z.string() }),
    answer: async ({ upload }, session) => (await draftOf(upload, session)).preview,
  },
  'import/save': {
    input: z.strictObject({ upload: z.string(), id: z.string(), replace: z.boolean() }),
    answer: async ({ upload, id, replace }, session) => ({
      replaced: saveDraft(session.workspace, id, await draftOf(upload, session), replace),
    }),
  },
};
