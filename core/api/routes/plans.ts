import { z } from 'zod';
import { listPlans } from '../../plans/catalog.ts';
import type { Routes } from '../route.ts';

export const planRoutes: Routes<'plans'> = {
  'plans/list': { input: z.strictObject({}), answer: (_, { workspace }) => listPlans(workspace) },
};
