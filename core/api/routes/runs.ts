import { z } from 'zod';
import { startRun } from '../../runs/start.ts';
import { listRuns, openRun, readRun } from '../../runs/store.ts';
import type { ListedRun, LiveRun, RunAddress } from '../contract.ts';
import type { Routes } from '../route.ts';

export const runRoutes: Routes<'runs'> = {
  'runs/list': {
    input: z.strictObject({}),
    answer: (_, session): ListedRun[] =>
      listRuns(session.workspace).map((listing) => ({
        ...listing,
        busy: listing.status !== 'passed' && session.isBusy(openRun(session.workspace, listing.id)),
      })),
  },
  'runs/read': {
    input: z.strictObject({ run: z.string() }),
    answer(input, session): LiveRun {
      const run = openRun(session.workspace, input.run);
      // Asked first, so that a run that ends in between is never taken for one that was cut off.
      const busy = session.isBusy(run);
      return { ...readRun(run), busy, fault: session.faultOf(run) };
    },
  },
  'runs/start': {
    input: z.strictObject({ plan: z.string(), clock: z.string().optional() }),
    answer({ plan, clock }, session): RunAddress {
      const run = startRun(session.workspace, plan, { clock });
      session.advance(run);
      return { run: run.id };
    },
  },
};
