import type { Routes } from '../route.ts';

export const evidenceRoutes: Routes<'evidence'> = {};
