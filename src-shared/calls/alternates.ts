import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { choosesPanel, EFFORTS, METHODS, OBJECTIVES, PLANS } from '../run.ts';
import type { ChoosingStatus } from '../views.ts';
import { assembly, count, group, probability, scenarios, text } from './shapes.ts';

/** Alternates drop out too: with their own risks, or all at one rate. */
export const alternateRisk = { alternatesDropOut: z.boolean().optional(), alternateRate: probability.optional() };

export const runSettings = z.object({
  budget: count,
  method: z.enum(METHODS).default('auto'),
  loss: z.enum(OBJECTIVES).default('linear'),
  effort: z.enum(EFFORTS).default('standard'),
  /** Default: a fresh one. */
  seed: count.optional(),
  scenarios: scenarios.optional(),
  testScenarios: scenarios.optional(),
  timeLimit: z.number().positive().optional(),
  keep: z.array(text).optional(),
  exclude: z.array(text).optional(),
  equalOdds: z.boolean().optional(),
  ...alternateRisk,
  tailWeight: probability.optional(),
  plan: z.enum(PLANS).optional(),
  size: z.int().min(1).max(LIMITS.panelists).optional(),
  drawQuotas: z.array(group).optional(),
  extraQuotas: z.array(group).optional(),
  lottery: z.number().min(0).optional(),
});

const wholeSettings = runSettings.refine(({ plan, size }) => !choosesPanel({ plan }) || size !== undefined, {
  path: ['size'],
  error: 'A plan that chooses the panel needs its size',
});

export const ALTERNATES_REQUESTS = {
  /** Returns at once. The run is stored when it finishes; ask `alternates.status` meanwhile. */
  'alternates.start': assembly.extend({ settings: wholeSettings }),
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
