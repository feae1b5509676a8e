import { join } from 'node:path';
import type { Command } from 'commander';
import { plansRoot } from '../../core/plans/catalog.ts';
import { draftPlan } from '../../core/plans/import/draft.ts';
import { saveDraft } from '../../core/plans/import/save.ts';
import { PLAN_FILE } from '../../core/plans/load.ts';
import { plural } from '../../core/words.ts';
import { printable } from '../colours.ts';
import { nextCommand, printJson, printLines, shownPath, workspaceOf } from '../context.ts';

interface ImportOptions {
  readonly id: string;
  readonly encoding?: string;
  readonly force?: boolean;
  readonly json?: boolean;
}

async function importPlan(
  document: string,
  { id, encoding, force = false, json }: ImportOptions,
  command: Command,
): Promise<void> {
  const workspace = workspaceOf(command);
  const draft = await draftPlan(document, encoding);
  const replaced = saveDraft(workspace, id, draft, force);
  if (json) return printJson({ id, ...draft.preview, replaced });
  const { steps, leftOut, warning } = draft.preview;
  if (warning) process.stderr.write(`greenbar: ${printable(warning)}\n`);
  const jobs = plural(steps.filter(({ kind }) => kind === 'job').length, 'job');
  const rows = plural(
    steps.reduce((sum, step) => sum + step.rows, 0),
    'row',
  );
  printLines(
    `Wrote ${shownPath(join(plansRoot(workspace), id, PLAN_FILE))}: ${plural(steps.length, 'step')}, with ${jobs} and ${rows} to tick.`,
    ...(replaced ? [`The old plan is now in ${shownPath(join(workspace.folder, replaced))}.`] : []),
    ...(leftOut.length > 0 ? ['Left out as page headers or contents:', ...leftOut.map((line) => `  ${line}`)] : []),
    `It cannot pass until you finish ${plural(steps.filter(({ todo }) => todo).length, 'step')} marked todo. To list them: ${nextCommand(workspace, 'check')}`,
  );
}

export function register(program: Command): void {
  program
    .command('import')
    .description('make a plan from a written one: text, Markdown or .docx')
    .argument('<DOCUMENT>', 'a test plan, a run log or installation instructions')
    .requiredOption('--id <PLAN>', "the new plan's name")
    .option('--encoding <NAME>', "a text document's code page, such as windows-1250, cp850, shift_jis or cp037")
    .option('--force', 'replace a plan of that name, and keep the old one in replaced-plans/')
    .option('--json', 'print JSON')
    .action(importPlan);
}
