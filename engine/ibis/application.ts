import type { Application } from '../host/application.ts';

/** Pay and effort. */
export const IBIS: Application = { tables: [], programs: {}, transactions: {} };
