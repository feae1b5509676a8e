import type { Routes } from '../route.ts';

export const terminalRoutes: Routes<'terminal'> = {};
