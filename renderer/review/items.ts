import type { LiveRun, ReviewItem } from '../../core/api/contract.ts';

export const isSignedOff = (run: LiveRun): boolean => run.signOffs.length > 0;

export const sameOutput = (a: ReviewItem, b: ReviewItem): boolean => a.step === b.step && a.output === b.output;

const isAccepted = ({ decision }: ReviewItem): boolean => decision?.decision === 'accept';

export function isWhollyAccepted(run: LiveRun, step: string, output: string): boolean {
  const items = run.review.filter((item) => item.step === step && item.output === output);
  return items.length > 0 && items.every(isAccepted);
}

export function describeReview(items: readonly ReviewItem[]): string {
  const count = (kind: string): number => items.filter(({ decision }) => decision?.decision === kind).length;
  const tally = Object.entries({ accepted: count('accept'), queried: count('query'), skipped: count('skip') })
    .filter(([, number]) => number > 0)
    .map(([word, number]) => `${number} ${word}`);
  return [`${items.filter(({ decision }) => decision).length} of ${items.length} decided`, ...tally].join(' · ');
}
