import type { RunAddress } from './addresses.ts';

export interface ApprovalCalls {
  'approvals/approve': (
    input: RunAddress & { step?: string; output?: string; accepted?: boolean; reason: string; by?: string },
  ) => {
    readonly approved: readonly string[];
    readonly refused: readonly string[];
  };
}
