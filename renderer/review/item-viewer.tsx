import { lazy, type ReactNode, Suspense } from 'react';
import { comparisonSource } from '../api/comparison-source.ts';
import { Loading } from '../controls/states.tsx';
import type { ComparisonSource } from '../viewer/source.ts';
import { CommentButton, type OutputProps } from './comments.tsx';
import { versionOf } from './items.ts';

const Viewer = lazy(async () => ({ default: (await import('../viewer/viewer.tsx')).Viewer }));

/** Stands for the part's first row, which has no line in the actual file if it was removed. */
const START_OF_PART = -1;

type Part = number | 'rest';

async function firstRowOf(source: ComparisonSource, part: Part, signal: AbortSignal): Promise<number | undefined> {
  const { changeRows, summary } = await source.outline(signal);
  if (part !== 'rest') return changeRows[summary.groups[part]?.first ?? 0];
  const groups = await Promise.all(summary.groups.map((_, group) => source.changeRowsOf({ group }, signal)));
  const grouped = new Set(groups.flat());
  return changeRows.find((row) => !grouped.has(row));
}

/** The output's comparison, opened at the first change of `part`. */
export function ItemViewer({ part, ...props }: OutputProps & { part?: Part }): ReactNode {
  const { run, step, output } = props;
  const whole = comparisonSource({ kind: 'output', run: run.id, step, output: output.name }, versionOf(output));
  const source: ComparisonSource = {
    ...whole,
    key: `${whole.key} ${part}`,
    locate: (place, signal) =>
      part !== undefined && place.number === START_OF_PART
        ? firstRowOf(whole, part, signal)
        : whole.locate(place, signal),
  };
  return (
    <Suspense fallback={<Loading what="the comparison" />}>
      <Viewer
        source={source}
        actualOnly={!output.summary}
        startLine={part !== undefined && output.summary ? START_OF_PART : undefined}
        rowActions={(row) => <CommentButton {...props} row={row} />}
      />
    </Suspense>
  );
}
