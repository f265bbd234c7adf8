import { z } from 'zod';
import type { AimAnswer, Comparison, Fee, Recruitment, Sensitivity } from '../decisions.ts';
import { LIMITS } from '../limits.ts';
import { assembly, count, probability, someSettings, text } from './shapes.ts';
import { studyRequests } from './study.ts';
import type { StudyResponses } from './study.ts';

const budget = count.max(LIMITS.alternates);

/** Each has the meaning that it has for a run. */
const basis = someSettings.pick({
  seed: true,
  scenarios: true,
  testScenarios: true,
  exclude: true,
  alternatesDropOut: true,
  alternateRate: true,
});

const STUDIES = {
  curve: basis,
  aim: basis.extend({ seed: count, aim: z.object({ seatsShort: count, share: probability.positive() }) }),
  recruits: basis.extend({ seed: count, budget }),
  comparison: basis.extend({ budget: budget.min(1), own: z.array(text).optional() }),
  sensitivity: basis.extend({ budget: budget.min(1), repeats: z.int().min(2).max(100) }),
  replay: basis.pick({ seed: true, scenarios: true }).extend({ pastId: text }),
};

export type Basis = z.infer<typeof basis>;
export type DecisionSettings = { [Kind in keyof typeof STUDIES]: z.infer<(typeof STUDIES)[Kind]> };

/** A comparison on the dropouts that really happened (Figure 3). */
export interface Replay extends Comparison {
  name: string;
  panel: number;
  dropped: number;
  /** How many other assemblies the risks were learnt from. */
  learntFrom: number;
}

const fee = z.object({ amount: z.number().positive().max(1e9), currency: text.trim().max(8) });

export const DECISIONS_REQUESTS = {
  ...studyRequests('curve', STUDIES.curve),
  ...studyRequests('aim', STUDIES.aim),
  ...studyRequests('recruits', STUDIES.recruits),
  ...studyRequests('comparison', STUDIES.comparison),
  ...studyRequests('sensitivity', STUDIES.sensitivity),
  ...studyRequests('replay', STUDIES.replay),
  'fee.get': assembly,
  'fee.set': assembly.extend({ fee: fee.nullable() }),
} as const;

export type DecisionsResponses = StudyResponses<'curve', DecisionSettings['curve'], Comparison> &
  StudyResponses<'aim', DecisionSettings['aim'], AimAnswer> &
  StudyResponses<'recruits', DecisionSettings['recruits'], Recruitment> &
  StudyResponses<'comparison', DecisionSettings['comparison'], Comparison> &
  StudyResponses<'sensitivity', DecisionSettings['sensitivity'], Sensitivity> &
  StudyResponses<'replay', DecisionSettings['replay'], Replay> &
  Record<'fee.get' | 'fee.set', Fee | null>;

export type DecisionsCode = 'cannot-replay' | 'replay-assumption';
