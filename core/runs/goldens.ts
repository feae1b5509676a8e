/** Where goldens and the records of their approval are kept. */
import { randomBytes } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { copyAtomically, filesBelow, isFile, sha256OfFile, writeAtomically } from '../files.ts';
import type { Plan } from '../plans/plan.ts';
import { GOLDENS_FOLDER, type Workspace } from '../workspace.ts';

const HISTORY_FOLDER = 'approvals';

export interface GoldenChange {
  readonly file: string;
  /** Null for a first golden. */
  readonly oldSha256: string | null;
  readonly newSha256: string;
}

/** One file for each approval, so that two people's approvals never conflict in git. */
export interface ApprovalRecord {
  readonly format: 1;
  readonly by: string;
  readonly at: string;
  readonly reason: string;
  readonly run: string;
  readonly goldens: readonly GoldenChange[];
}

export function goldenPath(workspace: Workspace, plan: string, step: string, fileName: string): string {
  return join(workspace.folder, GOLDENS_FOLDER, plan, step, fileName);
}

export function goldenHash(path: string): string | null {
  return isFile(path) ? sha256OfFile(path) : null;
}

/** Replaces goldens of one step. The record comes first and keeps the old bytes, so a cut loses nothing. */
export function replaceGoldens(
  copies: readonly { readonly from: string; readonly golden: string }[],
  approval: Pick<ApprovalRecord, 'by' | 'reason' | 'run'>,
): void {
  const [first] = copies;
  if (!first) return;
  const history = join(dirname(first.golden), HISTORY_FOLDER);
  const goldens = copies.map(({ from, golden }) => {
    const oldSha256 = goldenHash(golden);
    if (oldSha256) copyAtomically(golden, join(history, `${oldSha256}.old`));
    return { file: basename(golden), oldSha256, newSha256: sha256OfFile(from) };
  });
  const record: ApprovalRecord = { format: 1, at: new Date().toISOString(), ...approval, goldens };
  const name = `${record.at.replace(/[-:.]/g, '')}-${randomBytes(2).toString('hex')}.json`;
  writeAtomically(join(history, name), `${JSON.stringify(record, null, 2)}\n`);
  for (const { from, golden } of copies) copyAtomically(from, golden);
}

/** Paths are relative to the workspace. The goldens of `unreadPlans` are not judged. */
export function auditGoldens(
  workspace: Workspace,
  plans: readonly Plan[],
  unreadPlans: readonly string[],
): { unused: string[]; missing: string[] } {
  const wanted = new Set(
    plans.flatMap((plan) =>
      plan.steps.flatMap((step) => step.outputs.map(({ fileName }) => `${plan.id}/${step.id}/${fileName}`)),
    ),
  );
  const present = new Set(filesBelow(join(workspace.folder, GOLDENS_FOLDER)));
  const isJudged = (path: string): boolean => {
    const [plan = '', , folder] = path.split('/');
    return !unreadPlans.includes(plan) && folder !== HISTORY_FOLDER && !basename(path).startsWith('.');
  };
  const named = (path: string): string => `${GOLDENS_FOLDER}/${path}`;
  return {
    unused: [...present].filter((path) => isJudged(path) && !wanted.has(path)).map(named),
    missing: [...wanted].filter((path) => !present.has(path)).map(named),
  };
}
