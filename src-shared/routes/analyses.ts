import { z } from 'zod';
import type { AimAnswer, Comparison, Fee, Recruitment, Sensitivity } from '../analyses.ts';
import { LIMITS } from '../limits.ts';
import type { Problem } from '../problems/problem.ts';
import type { Score } from '../run.ts';
import type { Plan, RunSettings } from '../settings.ts';
import type { AssemblyView } from '../views.ts';
import { study } from './core.ts';
import { assembly, count, probability, route, setting, someSettings, text } from './shapes.ts';

const budget = count.max(LIMITS.alternates);

/** Each has the meaning that it has for a run. */
const basis = someSettings.pick({
  seed: true,
  scenarios: true,
  testScenarios: true,
  exclude: true,
  alternatesDropOut: true,
  alternateRate: true,
  rateSpread: true,
});

const STUDIES = {
  curve: basis,
  aim: basis.extend({ seed: count, aim: z.object({ seatsShort: count, share: probability.positive() }) }),
  recruits: basis.extend({ seed: count, budget }),
  comparison: basis.extend({ budget: budget.min(1), own: z.array(text).optional() }),
  sensitivity: basis.extend({ budget: budget.min(1), repeats: z.int().min(2).max(100) }),
  replay: basis.pick({ seed: true, scenarios: true, rateSpread: true }).extend({ pastId: text }),
};

export type Basis = z.infer<typeof basis>;
export type AnalysisSettings = { [Kind in keyof typeof STUDIES]: z.infer<(typeof STUDIES)[Kind]> };

/** A comparison on the dropouts that really happened (Figure 3). */
export interface Replay extends Comparison {
  name: string;
  panel: number;
  dropped: number;
  /** How many other assemblies the risks were learnt from. */
  learntFrom: number;
}

const plansSettings = someSettings
  .pick({ seed: true, exclude: true, alternateRate: true, rateSpread: true, scenarios: true, testScenarios: true })
  .extend({ budget: setting.budget, size: setting.size, alternatesDropOut: z.boolean().optional() });
export type PlansSettings = z.infer<typeof plansSettings>;

export interface PlanOutcome {
  plan: Plan;
  /** A run with these gives the very people behind the score. */
  settings: RunSettings;
  /** How many take a seat at the start, and how many stand by. Null where the plan cannot be followed. */
  expected: { seated: number; standby: number; score: Score } | null;
  problems: Problem[];
}

/** Every plan with the same number of further people, who may drop out too unless `alternatesDropOut` is false. */
export interface PlansCompared {
  /** Without a panel, only those that choose one. */
  outcomes: PlanOutcome[];
  /** The present panel with nobody to help it. */
  unprepared: { seated: number; score: Score } | null;
  seed: number;
}

/** The present panel was chosen for robustness: `members` of it were, by a run with this seed. */
export interface RobustOrigin {
  members: number;
  seed: number;
  /** ISO 8601. */
  createdAt: string;
}

const fee = z.object({ amount: z.number().positive().max(1e9), currency: text.trim().max(8) });

export const ANALYSES_ROUTES = {
  ...study('curve', STUDIES.curve).gives<Comparison>(),
  ...study('aim', STUDIES.aim).gives<AimAnswer>(),
  ...study('recruits', STUDIES.recruits).gives<Recruitment>(),
  ...study('comparison', STUDIES.comparison).gives<Comparison>(),
  ...study('sensitivity', STUDIES.sensitivity).gives<Sensitivity>(),
  ...study('replay', STUDIES.replay).gives<Replay>(),
  ...study('plans', plansSettings).gives<PlansCompared>(),
  /** Makes the panel of the latest run the assembly's, and the rest of the present one part of the pool. */
  'plans.adopt': route(assembly).gives<AssemblyView>(),
  'plans.origin': route(assembly).gives<RobustOrigin | null>(),
  'fee.get': route(assembly).gives<Fee | null>(),
  'fee.set': route(assembly.extend({ fee: fee.nullable() })).gives<Fee | null>(),
};
