import type { Command } from 'commander';
import { UserError } from '../../core/errors.ts';
import { EXPORT_FORMATS, exportRun } from '../../core/exports/index.ts';
import { writeAtomically } from '../../core/files.ts';
import { RUN_HELP } from '../arguments.ts';
import { printLines, workspaceOf } from '../context.ts';
import { gatherRuns } from '../gather-runs.ts';

interface Flags {
  readonly format: string;
  readonly out?: string;
}

async function exportAs(names: string[], { format, out }: Flags, command: Command): Promise<void> {
  const runs = gatherRuns(names, () => workspaceOf(command));
  const content = await exportRun(runs, format);
  if (out !== undefined && out !== '-') {
    writeAtomically(out, content);
    printLines(`Wrote ${out}`);
  } else if (typeof content !== 'string' && process.stdout.isTTY)
    throw new UserError(`A terminal cannot show ${format}. Name a file, as in --out run-log.${format}.`);
  else process.stdout.write(content);
}

export function register(program: Command): void {
  program
    .command('export')
    .description('write the log or the evidence file of one run or several')
    .argument('<RUN...>', `${RUN_HELP}; or a folder of runs from other workers`)
    .option('--format <FORMAT>', Object.keys(EXPORT_FORMATS).join(', '), 'log')
    .option('--out <FILE>', 'standard output if left out')
    .action(exportAs);
}
