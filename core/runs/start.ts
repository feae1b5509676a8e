import { randomBytes } from 'node:crypto';
import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isCalendarDate, localTime } from '../dates.ts';
import { findTarget } from '../drivers/targets.ts';
import { UserError } from '../errors.ts';
import { addMissingLines } from '../files.ts';
import { greenbarVersion } from '../installation.ts';
import { plansRoot } from '../plans/catalog.ts';
import { loadPlan } from '../plans/load.ts';
import type { Workspace } from '../workspace.ts';
import { JOURNAL_FORMAT } from './events.ts';
import { JournalWriter } from './journal.ts';
import { keepPlan } from './kept-plan.ts';
import { personName } from './person.ts';
import { type Run, runsRoot } from './store.ts';

const OWNER_ONLY = 0o700;

export interface StartOptions {
  readonly clock?: string;
  readonly target?: string;
  readonly tester?: string;
}

/** Makes a run that has done nothing yet. Its folder appears whole or not at all. */
export function startRun(workspace: Workspace, planId: string, options: StartOptions = {}): Run {
  const plan = loadPlan(plansRoot(workspace), planId);
  const target = findTarget(options.target).name;
  const now = localTime(new Date());
  const clock = options.clock ?? plan.clock ?? now.slice(0, 10);
  if (!isCalendarDate(clock)) throw new UserError(`The clock "${clock}" is not a date. Write it as YYYY-MM-DD.`);

  const root = runsRoot(workspace);
  const id = [plan.id, now.replace(/[-:]/g, '').replace(' ', '-'), randomBytes(2).toString('hex')].join('-');
  const draft = { id, folder: join(root, `.${id}`) };
  mkdirSync(draft.folder, { recursive: true, mode: OWNER_ONLY });
  try {
    addMissingLines(join(root, '.gitignore'), ['*']);
    const journal = new JournalWriter(draft.folder);
    const tester = personName(options.tester);
    journal.append({
      type: 'run-started',
      format: JOURNAL_FORMAT,
      greenbar: greenbarVersion(),
      id,
      plan: plan.id,
      target,
      clock,
      tester,
    });
    journal.append(keepPlan(draft, plan, 'plan'));
    renameSync(draft.folder, join(root, id));
  } finally {
    rmSync(draft.folder, { recursive: true, force: true });
  }
  return { id, folder: join(root, id) };
}
