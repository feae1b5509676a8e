import type { Application } from '../host/application.ts';

/** 403(b) loans. */
export const UCBENS: Application = { tables: [], programs: {}, transactions: {} };
