import { z } from 'zod';
import type { Routes } from '../route.ts';
import { uploadedPath } from '../uploads.ts';

export const evidenceRoutes: Routes<'evidence'> = {
  'evidence/open': {
    input: z.strictObject({ upload: z.string() }),
    answer: ({ upload }, session) =>
      session.inBackground('openEvidence', { path: uploadedPath(session.uploads.paths, upload) }),
  },
};
