import type {
  ComparisonView,
  FilePlace,
  Sought,
  Stretch,
  Subject,
  ViewOutline,
  ViewRow,
} from '../../../compare/types.ts';
import type { InView } from '../open-views.ts';

async function opened(input: InView): Promise<ComparisonView> {
  return (await import('../open-views.ts')).viewOf(input);
}

export const viewTasks = {
  /** Loads the code, so that the first comparison need not wait for it. */
  async prepareViews(_: object): Promise<void> {
    await import('../open-views.ts');
  },
  async outline(input: InView): Promise<ViewOutline> {
    return (await opened(input)).outline;
  },
  async rows(input: InView & Stretch & { further?: readonly Stretch[] }): Promise<ViewRow[]> {
    const view = await opened(input);
    return [input, ...(input.further ?? [])].flatMap(({ start, count }) => view.rows(start, count));
  },
  async locate(input: InView & { place: FilePlace }): Promise<{ row?: number }> {
    return { row: (await opened(input)).locate(input.place) };
  },
  async search(input: InView & { sought: Sought; within: Stretch; backwards: boolean }): Promise<{ row?: number }> {
    return { row: (await opened(input)).search(input.sought, input.within, input.backwards) };
  },
  async changes(input: InView & { subject: Subject }): Promise<number[]> {
    return (await opened(input)).changeRowsOf(input.subject);
  },
};
