import type { Command } from 'commander';
import { initWorkspace } from '../../core/workspace.ts';
import { nextCommand, printLines } from '../context.ts';

function init(folder: string | undefined, { example }: { example?: string }, command: Command): void {
  const { workspace, kept } = initWorkspace(
    folder ?? command.optsWithGlobals<{ workspace: string }>().workspace,
    example,
  );
  if (kept.length > 0) printLines(`Left as they were: ${kept.join(', ')}`);
  printLines(
    `The workspace is ready in ${workspace.folder}`,
    `Try: ${nextCommand(workspace, 'run', example ?? 'R1889')}`,
  );
}

export function register(program: Command): void {
  program
    .command('init')
    .description('make a workspace that holds the shipped plans and goldens')
    .argument('[DIR]', 'the current folder if left out')
    .option('--example <NAME>', 'also copy in this example: COBOL, which needs GnuCOBOL')
    .action(init);
}
