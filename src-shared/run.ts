import type { Group } from './assembly.ts';
import type { Problem } from './problems/problem.ts';

export const METHODS = ['auto', 'exact', 'greedy'] as const;
export const MEASURES = ['linear', 'binary'] as const;
export const EFFORTS = ['standard', 'thorough'] as const;

export const PLANS = ['alternates', 'extra', 'panel', 'panel-and-alternates'] as const;

export type Plan = (typeof PLANS)[number];
export type Method = (typeof METHODS)[number];
export type Measure = (typeof MEASURES)[number];
export type Effort = (typeof EFFORTS)[number];

/** The paper's own settings, which `exact` takes by default. */
export const EXACT_DEFAULTS = { scenarios: 300, timeLimit: 240 } as const;

export interface RunSettings {
  budget: number;
  method: Method;
  loss: Measure;
  effort: Effort;
  /** A whole number from 0 to Number.MAX_SAFE_INTEGER. */
  seed: number;
  /** Scenarios to choose on. Default: by method, effort and size. */
  scenarios?: number;
  /** Fresh scenarios to score on. Default: by size. */
  testScenarios?: number;
  /** Seconds. Default: none, except for `exact`. */
  timeLimit?: number;
  /** Ids of people who must, and must not, be chosen. Those kept count towards the budget. */
  keep?: string[];
  exclude?: string[];
  /** Choose as if everyone had the panel's mean probability. */
  equalOdds?: boolean;
  /** Alternates, or extras, drop out too: with their own probabilities or, given `alternateRate`, all at that. */
  alternatesDropOut?: boolean;
  alternateRate?: number;
  /** From 0 to 1: the weight of the worst tenth of scenarios, against that of the mean. */
  tailWeight?: number;
  /** Default: `alternates`. Under `extra` the budget is the most extras, and under `panel` it is not used. */
  plan?: Plan;
  /** The size of the panel that a plan chooses, and the quotas that it meets; by default the true ones. */
  size?: number;
  drawQuotas?: Group[];
  /** Their maximums cap the extras alone. */
  extraQuotas?: Group[];
  /** Draw by lot among sets whose loss is at most 1 + this times the best. */
  lottery?: number;
}

export interface Estimate {
  mean: number;
  standardError: number;
}

/** What to expect of a set of alternates: means over fresh scenarios, each after its exact best replacement. */
export interface Score {
  scenarios: number;
  loss: Estimate;
  quotasMet: number;
  /** Seats below the minimum, summed over all groups: one missing person can count once for each feature. */
  seatsShort: number;
  /** Vacated seats that stay empty. */
  emptySeats: number;
  /** The share of scenarios in which every quota is met. */
  allMet: number;
  /** For each group: the seats that it holds, and the share of scenarios in which its quota is met. */
  groups: { seats: number; met: number }[];
}

/** What `exact` established. It holds for its own sample of scenarios only. */
export interface Proof {
  sampleLoss: number;
  bound: number;
  /** The gap between the two is at most 0.01%. */
  proven: boolean;
}

export interface RunResult {
  /** Ids, sorted. */
  alternates: string[];
  /** Those who join outright, under the plan `extra`. */
  extras?: string[];
  /** The panel, under the plans that choose one. */
  panel?: string[];
  /** The quotas as they were used; the scores' `groups` are in this order. */
  groups: Group[];
  score: Score;
  /** The score of no alternates, on the same scenarios. */
  without: Score;
  /** How many scenarios the choice was made on. */
  scenarios: number;
  /** What was minimised: linear where binary was asked for but could not tell sets apart. */
  chosenBy: Measure;
  /** What cut the work short. If anything did, the same seed may give other people. */
  interrupted: 'stopped' | 'time-limit' | 'out-of-memory' | null;
  proof: Proof | null;
  /** Warnings about this run. */
  problems: Problem[];
}

export interface Run extends RunResult {
  settings: RunSettings;
  version: string;
  /** A hash of the input, which ignores the order of rows. */
  fingerprint: string;
  /** ISO 8601. */
  createdAt: string;
}

export interface Progress {
  stage: 'searching' | 'proving' | 'scoring';
  /** Of the stage, from 0 to 1. */
  fraction: number;
}
