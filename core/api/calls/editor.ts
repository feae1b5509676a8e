export type EditorCalls = Record<never, never>;
