import type { Draft } from '../../../plans/import/draft.ts';

export const importTasks = {
  async draftPlan({ path }: { path: string }): Promise<Draft> {
    return (await import('../../../plans/import/draft.ts')).draftPlan(path);
  },
};
