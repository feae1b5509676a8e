import type { Command } from 'commander';
import { compareFiles } from '../../core/compare/index.ts';
import type { Comparison } from '../../core/compare/types.ts';
import { wholeNumber } from '../arguments.ts';
import { addCompareFlags } from '../compare-flags.ts';
import { formatComparison } from '../comparison-text.ts';
import { EXIT } from '../exit-codes.ts';
import { jsonArray, printPieces } from '../long-output.ts';
import { progressLine } from '../progress-line.ts';

const DEFAULT_LIMIT = 100;

function* json({ changes, ...summary }: Comparison): Generator<string> {
  yield `${JSON.stringify(summary).slice(0, -1)},"changes":`;
  yield* jsonArray(changes);
  yield '}\n';
}

export function register(program: Command): void {
  const command = program
    .command('diff')
    .description('compare a file with its golden')
    .argument('<GOLDEN>', 'the file as it should be')
    .argument('<ACTUAL>', 'the file to check');
  const compareOptions = addCompareFlags(command);
  command
    .option('--limit <N>', 'show at most this many changes; JSON has them all', wholeNumber, DEFAULT_LIMIT)
    .option('--json', 'print the comparison as JSON')
    .action(async (golden: string, actual: string, flags: { limit: number; json?: boolean }) => {
      const progress = progressLine();
      const { comparison } = await compareFiles({ golden, actual }, compareOptions(), progress.show).finally(
        progress.clear,
      );
      process.exitCode = comparison.verdict === 'different' ? EXIT.failed : EXIT.passed;
      await printPieces(flags.json ? json(comparison) : [formatComparison(comparison, flags.limit), '\n']);
    });
}
