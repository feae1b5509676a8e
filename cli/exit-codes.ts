export const EXIT = { passed: 0, failed: 1, error: 2, waiting: 3 } as const;
