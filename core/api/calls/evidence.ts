export type EvidenceCalls = Record<never, never>;
