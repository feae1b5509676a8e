import type { Routes } from '../route.ts';

export const archiveRoutes: Routes<'archive'> = {};
