import { z } from 'zod';
import type { Routes } from '../route.ts';

const MOST_HITS = 2000;

const text = z.string().optional();

export const archiveRoutes: Routes<'archive'> = {
  'archive/search': {
    input: z.strictObject({
      text,
      report: text,
      plan: text,
      from: text,
      to: text,
      limit: z.int().min(1).max(MOST_HITS),
    }),
    answer: (search, session) => session.inBackground('searchArchive', { workspace: session.workspace, search }),
  },
  'archive/prune': {
    input: z.strictObject({
      before: text,
      keep: z.int().min(0).optional(),
      plan: text,
      agreed: z.array(z.string()).optional(),
    }),
    answer: (request, session) => session.inBackground('prune', { workspace: session.workspace, request }),
  },
};
