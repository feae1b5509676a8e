import type { Verification } from '../../../evidence/findings.ts';
import type { Run } from '../../../runs/store.ts';

export const reviewTasks = {
  async verifyRun({ run }: { run: Run }): Promise<Verification> {
    return (await import('../../../evidence/verify.ts')).verifyRun(run);
  },
};
