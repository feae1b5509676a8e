import type { RunsCompared } from '../../../runs/history.ts';
import type { Run } from '../../../runs/store.ts';

export const historyTasks = {
  async compareRuns({ one, other }: { one: Run; other: Run }): Promise<RunsCompared> {
    return (await import('../../../runs/history.ts')).compareRuns(one, other);
  },
};
