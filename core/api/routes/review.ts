import type { Routes } from '../route.ts';

export const reviewRoutes: Routes<'review'> = {};
