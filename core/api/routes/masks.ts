import type { Routes } from '../route.ts';

export const maskRoutes: Routes<'masks'> = {};
