export type MaskCalls = Record<never, never>;
