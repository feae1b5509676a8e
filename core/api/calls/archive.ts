export type ArchiveCalls = Record<never, never>;
