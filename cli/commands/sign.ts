import type { Command } from 'commander';
import { UserError } from '../../core/errors.ts';
import { signStep } from '../../core/runs/sign.ts';
import { openRun, readRun } from '../../core/runs/store.ts';
import { printJson, workspaceOf } from '../context.ts';
import { runSummary } from '../run-console.ts';
import { runJson } from '../run-driver.ts';

const RESULTS = ['pass', 'fail', 'skip'] as const;

interface Flags extends Partial<Record<(typeof RESULTS)[number] | 'json', boolean>> {
  readonly note?: string;
  readonly by?: string;
}

function sign(name: string, step: string, flags: Flags, command: Command): void {
  const [result, second] = RESULTS.filter((each) => flags[each]);
  if (!result || second) throw new UserError('Give one of --pass, --fail and --skip.');
  const workspace = workspaceOf(command);
  const run = openRun(workspace, name);
  signStep(run, step, { result, by: flags.by, note: flags.note });
  const state = readRun(run);
  if (flags.json) printJson({ runs: [runJson({ run, state })] });
  else process.stdout.write(`Signed ${step}: ${result}.\n${runSummary(workspace, run, state)}`);
}

export function register(program: Command): void {
  program
    .command('sign')
    .description('record the result of a manual step')
    .argument('<RUN>', "a run's id or folder, or latest")
    .argument('<STEP>')
    .option('--pass', 'it is done, and right')
    .option('--fail', 'it went wrong')
    .option('--skip', 'go on without it; the run waits until it is signed')
    .option('--note <TEXT>', 'for the run log')
    .option('--by <NAME>', 'who signs (default: GREENBAR_TESTER, else your login)')
    .option('--json', 'print the run as JSON')
    .action(sign);
}
