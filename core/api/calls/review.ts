export type ReviewCalls = Record<never, never>;
