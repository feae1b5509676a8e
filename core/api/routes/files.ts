import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { UserError } from '../../errors.ts';
import type { KeptFile, RunState } from '../../runs/run-state.ts';
import { intactPath, openRun, readRun } from '../../runs/store.ts';
import type { KeptText } from '../contract.ts';
import type { Routes } from '../route.ts';

/** Logs and screens are drawn whole, so the page gets no more than it can lay out at once. */
const MOST_TEXT_BYTES = 1024 * 1024;

function findKept(state: RunState, sha256: string): KeptFile {
  const kept = state.steps
    .flatMap((step) => [...step.logs, ...step.outputs.flatMap(({ file, golden }) => [file, golden])])
    .find((file) => file?.sha256 === sha256);
  if (kept === undefined) throw new UserError(`Run ${state.id} keeps no such file.`);
  return kept;
}

export const fileRoutes: Routes<'files'> = {
  'files/text': {
    // A file is named by its hash in the journal; no path ever comes from a request.
    input: z.strictObject({ run: z.string(), sha256: z.string() }),
    async answer(input, { workspace }): Promise<KeptText> {
      const run = openRun(workspace, input.run);
      const path = intactPath(run, findKept(readRun(run), input.sha256));
      const bytes = await buffer(createReadStream(path, { end: MOST_TEXT_BYTES }));
      return {
        text: new TextDecoder().decode(bytes.subarray(0, MOST_TEXT_BYTES)),
        truncated: bytes.length > MOST_TEXT_BYTES,
      };
    },
  },
};
