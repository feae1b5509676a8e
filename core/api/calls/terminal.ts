export type TerminalCalls = Record<never, never>;
