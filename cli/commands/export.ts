import type { Command } from 'commander';
import { EXPORT_FORMATS, exportRun } from '../../core/exports/index.ts';
import { writeAtomically } from '../../core/files.ts';
import { openRun } from '../../core/runs/store.ts';
import { RUN_HELP } from '../arguments.ts';
import { printLines, workspaceOf } from '../context.ts';

interface Flags {
  readonly format: string;
  readonly out?: string;
}

async function exportAs(name: string, { format, out }: Flags, command: Command): Promise<void> {
  const content = await exportRun(openRun(workspaceOf(command), name), format);
  if (out === undefined || out === '-') return void process.stdout.write(content);
  writeAtomically(out, content);
  printLines(`Wrote ${out}`);
}

export function register(program: Command): void {
  program
    .command('export')
    .description("write a run's log or its evidence file")
    .argument('<RUN>', RUN_HELP)
    .option('--format <FORMAT>', Object.keys(EXPORT_FORMATS).join(', '), 'log')
    .option('--out <FILE>', 'standard output if left out')
    .action(exportAs);
}
