import type { Command } from 'commander';
import { readRows } from '../../core/compare/index.ts';
import type { Row } from '../../core/compare/types.ts';
import { colours, printable } from '../colours.ts';
import { addCompareFlags } from '../compare-flags.ts';
import { jsonArray, printPieces } from '../long-output.ts';

const LINE_NUMBER_WIDTH = 7;

function* listing(rows: Iterable<Row>): Generator<string> {
  let lastPage: number | undefined;
  for (const { line, page, role, text } of rows) {
    if (page !== lastPage) yield `${colours.cyan(`Page ${page}`)}\n`;
    lastPage = page;
    const margin = `${String(line).padStart(LINE_NUMBER_WIDTH)} ${page === undefined ? '' : role.padEnd('heading'.length)}`;
    yield `${colours.dim(margin)} ${printable(text)}\n`;
  }
}

function* json(rows: Iterable<Row>): Generator<string> {
  yield* jsonArray(rows);
  yield '\n';
}

export function register(program: Command): void {
  const command = program
    .command('show')
    .description('print a file as Greenbar reads it')
    .argument('<FILE>', 'the file to read');
  const compareOptions = addCompareFlags(command);
  command
    .option('--json', 'print the rows and their fields as JSON')
    .action(async (file: string, flags: { json?: boolean }) => {
      const rows = await readRows(file, compareOptions());
      await printPieces(flags.json ? json(rows) : listing(rows));
    });
}
