import type { Command } from 'commander';
import { UserError } from '../../core/errors.ts';
import { plansRoot } from '../../core/plans/catalog.ts';
import { loadPlan, planIds } from '../../core/plans/load.ts';
import { startRun } from '../../core/runs/start.ts';
import { workspaceOf } from '../context.ts';
import { finish, type Outcome, showRun, stopSignal } from '../run-driver.ts';

interface Flags {
  readonly all?: boolean;
  readonly target?: string;
  readonly clock?: string;
  readonly deferManual?: boolean;
  readonly to?: string;
  readonly by?: string;
  readonly json?: boolean;
}

async function run(named: string[], flags: Flags, command: Command): Promise<void> {
  const workspace = workspaceOf(command);
  const root = plansRoot(workspace);
  if (named.length > 0 === Boolean(flags.all))
    throw new UserError('Name the plans to run, or give --all. `greenbar list` shows them.');
  const ids = flags.all ? planIds(root) : named;
  if (ids.length === 0)
    throw new UserError(`${root} holds no plan, so nothing was tested. Add one, or run \`greenbar init\`.`);
  // A mistake in the last plan should not wait until the others have run.
  for (const id of ids.slice(1)) loadPlan(root, id);

  const signal = stopSignal();
  const outcomes: Outcome[] = [];
  for (const id of ids) {
    if (signal.aborted) break;
    const started = startRun(workspace, id, { clock: flags.clock, target: flags.target, tester: flags.by });
    outcomes.push(
      await showRun(workspace, started, { signal, deferManual: flags.deferManual, to: flags.to }, Boolean(flags.json)),
    );
  }
  finish(outcomes, ids.length, Boolean(flags.json));
}

export function register(program: Command): void {
  program
    .command('run')
    .description('run plans and compare their outputs with the goldens')
    .argument('[PLAN...]')
    .option('--all', 'every plan in the workspace')
    .option('--target <NAME>', 'the system under test (default: reference)')
    .option('--clock <YYYY-MM-DD>', "the date to run on, in place of the plan's")
    .option('--defer-manual', 'go on past manual steps, to sign them later')
    .option('--to <STEP>', 'go no further than this step')
    .option('--by <NAME>', 'the tester (default: GREENBAR_TESTER, else your login)')
    .option('--json', 'print the result as JSON, and progress on standard error')
    .action(run);
}
