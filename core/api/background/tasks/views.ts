import type { ComparisonView, ViewOutline, ViewRow } from '../../../compare/types.ts';
import type { InView } from '../open-views.ts';

async function opened(input: InView): Promise<ComparisonView> {
  return (await import('../open-views.ts')).viewOf(input);
}

export const viewTasks = {
  async outline(input: InView): Promise<ViewOutline> {
    return (await opened(input)).outline;
  },
  async rows(input: InView & { start: number; count: number }): Promise<ViewRow[]> {
    return (await opened(input)).rows(input.start, input.count);
  },
};
