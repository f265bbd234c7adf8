import type { z } from 'zod';
import type { Problem } from '../problems/problem.ts';
import type { Score } from '../run.ts';
import type { Plan, RunSettings } from '../settings.ts';
import type { AssemblyView } from '../views.ts';
import { assembly, setting, someSettings } from './shapes.ts';
import { studyRequests } from './study.ts';
import type { StudyResponses } from './study.ts';

const plansSettings = someSettings
  .pick({ seed: true, exclude: true, alternateRate: true, scenarios: true, testScenarios: true })
  .extend({ budget: setting.budget, size: setting.size });
export type PlansSettings = z.infer<typeof plansSettings>;

export interface PlanOutcome {
  plan: Plan;
  /** A run with these gives the very people behind the score. */
  settings: RunSettings;
  /** How many take a seat at the start, and how many stand by. Null where the plan cannot be followed. */
  expected: { seated: number; standby: number; score: Score } | null;
  problems: Problem[];
}

/** Every plan on the same terms: with the same number of further people, who may drop out too. */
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

export const PLANS_REQUESTS = {
  ...studyRequests('plans', plansSettings),
  /** Makes the panel of the latest run the assembly's, and the rest of the present one part of the pool. */
  'plans.adopt': assembly,
  'plans.origin': assembly,
} as const;

export interface PlansResponses extends StudyResponses<'plans', PlansSettings, PlansCompared> {
  'plans.adopt': AssemblyView;
  'plans.origin': RobustOrigin | null;
}

export type PlansCode = 'cannot-keep' | 'too-many-kept' | 'unused-option';
