import type { Command } from 'commander';
import { type Search, searchArchive } from '../../core/archive/search.ts';
import { wholeNumber } from '../arguments.ts';
import { printable } from '../colours.ts';
import { printJson, printLines, shownPath, workspaceOf } from '../context.ts';
import { EXIT } from '../exit-codes.ts';

async function search(
  text: string | undefined,
  { json, ...filter }: Search & { json?: boolean },
  command: Command,
): Promise<void> {
  const { hits, more, unread } = await searchArchive(workspaceOf(command), { text, ...filter });
  for (const why of unread) process.stderr.write(`Not searched: ${printable(why)}\n`);
  if (hits.length === 0) process.exitCode = unread.length > 0 ? EXIT.error : EXIT.failed;
  if (json) {
    printJson({ hits: hits.map((hit) => ({ ...hit, file: shownPath(hit.file) })), more, unread });
    return;
  }
  for (const { run, step, output, page, line, text: found } of hits)
    printLines(
      `${run} ${step} ${output} ${page ? `page ${page}, ` : ''}line ${line}: ${found.trim().replace(/\s{3,}/g, '  ')}`,
    );
  if (more) printLines('There are more. Narrow the search, or raise --limit.');
  if (hits.length === 0) printLines('No kept output holds that.');
}

export function register(program: Command): void {
  program
    .command('search')
    .description('search the outputs of all kept runs, the newest first')
    .argument('[TEXT]', 'such as an employee ID or a message number')
    .option('--plan <PLAN>', 'only runs of this plan')
    .option('--report <NAME>', 'only outputs with this in their name')
    .option('--from <YYYY-MM-DD>', 'only runs started on or after this day')
    .option('--to <YYYY-MM-DD>', 'only runs started on or before this day')
    .option('--limit <N>', 'stop after this many lines (default: 50)', wholeNumber)
    .option('--json', 'print JSON')
    .action(search);
}
