import type { Command } from 'commander';
import { type FirstPlans, initWorkspace } from '../../core/workspace.ts';
import { nextCommand, printLines } from '../context.ts';

function init(folder: string | undefined, plans: FirstPlans, command: Command): void {
  const { workspace, kept } = initWorkspace(
    folder ?? command.optsWithGlobals<{ workspace: string }>().workspace,
    plans,
  );
  if (kept.length > 0) printLines(`Left as they were: ${kept.join(', ')}`);
  const toRun = plans.example ?? (plans.empty ? undefined : 'R1889');
  printLines(
    `The workspace is ready in ${workspace.folder}`,
    toRun ? `Try: ${nextCommand(workspace, 'run', toRun)}` : `Write or import a plan: ${nextCommand(workspace, 'ui')}`,
  );
}

export function register(program: Command): void {
  program
    .command('init')
    .description('make a workspace that holds the shipped plans and goldens')
    .argument('[DIR]', 'the current folder if left out')
    .option('--empty', 'leave the shipped plans out, to hold only your own')
    .option('--example <NAME>', 'also copy in this example: COBOL, which needs GnuCOBOL')
    .action(init);
}
