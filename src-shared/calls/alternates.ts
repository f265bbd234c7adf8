import { z } from 'zod';
import { EFFORTS, METHODS, OBJECTIVES } from '../run.ts';
import type { ChoosingStatus } from '../views.ts';
import { assembly, count, scenarios } from './shapes.ts';

const runSettings = z.object({
  budget: count,
  method: z.enum(METHODS).default('auto'),
  loss: z.enum(OBJECTIVES).default('linear'),
  effort: z.enum(EFFORTS).default('standard'),
  /** Default: a fresh one. */
  seed: count.optional(),
  scenarios: scenarios.optional(),
  testScenarios: scenarios.optional(),
  timeLimit: z.number().positive().optional(),
});

export const ALTERNATES_REQUESTS = {
  /** Returns at once. The run is stored when it finishes; ask `alternates.status` meanwhile. */
  'alternates.start': assembly.extend({ settings: runSettings }),
  'alternates.status': assembly,
  /** Ends the search, and scores and stores the best set so far. */
  'alternates.stop': assembly,
  /** Ends the run, and stores nothing. */
  'alternates.cancel': assembly,
} as const;

export interface AlternatesResponses {
  'alternates.start': ChoosingStatus;
  'alternates.status': ChoosingStatus;
  'alternates.stop': null;
  'alternates.cancel': null;
}
