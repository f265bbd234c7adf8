import { z } from 'zod';
import type { AssemblyView } from '../views.ts';
import { assembly, route, text } from './shapes.ts';

export const MEMBERSHIP_ROUTES = {
  'people.setStanding': route(
    assembly.extend({ ids: z.array(text), standing: z.enum(['panel', 'pool', 'left-out']) }),
  ).gives<AssemblyView>(),
};
