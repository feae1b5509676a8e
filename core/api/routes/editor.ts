import type { Routes } from '../route.ts';

export const editorRoutes: Routes<'editor'> = {};
