import { readFileSync } from 'node:fs';
import { compareFiles, openView, type StoredComparison } from '../compare/index.ts';
import type { ComparisonView } from '../compare/types.ts';
import { UserError } from '../errors.ts';
import { optionsUnder } from './kept-plan.ts';
import { describeVerdict } from './narrate.ts';
import type { KeptFile, OutputResult } from './run-state.ts';
import { intactPath, type Run } from './store.ts';

export function readStoredComparison(run: Run, file: KeptFile): StoredComparison {
  return JSON.parse(readFileSync(intactPath(run, file), 'utf8'));
}

/** Opens the comparison that gave an output its verdict. One with no golden is shown alone. */
export async function openOutputView(run: Run, output: OutputResult): Promise<ComparisonView> {
  const { file, golden, comparison } = output;
  if (!file || output.verdict === 'unreadable') throw new UserError(`${output.name} ${describeVerdict(output)}`);
  const actual = intactPath(run, file);
  const options = optionsUnder(run.folder, output.options);
  if (golden && comparison)
    return openView({ golden: intactPath(run, golden), actual }, options, readStoredComparison(run, comparison));

  const alone = { golden: actual, actual };
  const view = await openView(alone, options, (await compareFiles(alone, options)).store());
  return { ...view, rows: (start, count) => view.rows(start, count).map((row) => ({ ...row, golden: undefined })) };
}
