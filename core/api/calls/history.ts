export type HistoryCalls = Record<never, never>;
