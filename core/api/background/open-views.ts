import type { ComparisonView } from '../../compare/types.ts';
import { UserError } from '../../errors.ts';
import { openOutputView } from '../../runs/output-view.ts';
import { openRun, readRun } from '../../runs/store.ts';
import type { Workspace } from '../../workspace.ts';
import type { ComparisonAddress } from '../contract.ts';

/** Where the files of a comparison can be. */
export interface Sources {
  readonly workspace: Workspace;
  readonly uploads: ReadonlyMap<string, string>;
}

export interface InView extends Sources {
  readonly of: ComparisonAddress;
}

const MOST_OPEN_VIEWS = 3;

/** Least recently used first. */
const views = new Map<string, Promise<ComparisonView>>();

/** The comparison at an address, kept open because the viewer asks for it a page at a time. */
export async function viewOf({ workspace, of: address }: InView): Promise<ComparisonView> {
  const run = openRun(workspace, address.run);
  const step = readRun(run).steps.find(({ id }) => id === address.step);
  const output = step?.outputs.find(({ name }) => name === address.output);
  if (output === undefined) throw new UserError(`Run ${run.id} has no output ${address.step}/${address.output}.`);
  // Keyed by content too: a step that runs again leaves another comparison at the same address.
  return remember(JSON.stringify([run.folder, output.file, output.golden, output.comparison]), () =>
    openOutputView(run, output),
  );
}

async function remember(key: string, open: () => Promise<ComparisonView>): Promise<ComparisonView> {
  const view = views.get(key) ?? open();
  views.delete(key);
  views.set(key, view);
  for (const [oldKey, old] of [...views].slice(0, -MOST_OPEN_VIEWS)) {
    views.delete(oldKey);
    void Promise.allSettled([old.then((opened) => opened.close())]);
  }
  try {
    return await view;
  } catch (error) {
    views.delete(key);
    throw error;
  }
}
