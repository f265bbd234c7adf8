import type { Group, Person } from './assembly.ts';
import type { Problem } from './problems/problem.ts';
import type { Objective, RunSettings } from './settings.ts';

export interface Estimate {
  mean: number;
  standardError: number;
}

/** How a deviation varies from one scenario to another. */
export interface Spread {
  standardDeviation: number;
  /** The 10th, 50th and 90th percentiles. */
  low: number;
  median: number;
  high: number;
  /** The mean over the worst tenth of scenarios. */
  worstTenth: Estimate;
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
  /**
   * For each group: the seats that it holds, and the shares of scenarios in which its quota is met and in which it is
   * below its minimum. Runs of version 0.3 or earlier lack `short`.
   */
  groups: { seats: number; met: number; short?: number }[];
  /** Of the loss. Runs stored in library formats 1 and 2 lack this and the next. */
  spread?: Spread;
  /** At each index, the share of scenarios that end that many seats short. */
  shortfall?: number[];
}

/** How an alternate would be used. Both figures are shares of all scenarios. */
export interface Calls {
  id: string;
  share: number;
  /** How often they are called while this group of theirs is short, most often first. It indexes the run's groups. */
  groups: { group: number; share: number }[];
}

/** What `exact` established. It holds for its own sample of scenarios only. */
export interface Proof {
  sampleLoss: number;
  bound: number;
  /** The gap between the two is at most 0.01%. */
  proven: boolean;
}

/** How near the best a set of alternates is. Unlike a proof, it speaks of the true loss and not of one sample. */
export interface Certificate {
  /** With 95% confidence, no allowed set of this size has a lower loss. */
  bound: number;
  /** (loss with none − loss) / (loss with none − bound): at least this much of the possible gain is achieved. */
  share: number;
}

/** What a lottery at one tolerance would give. */
export interface LotteryTrade {
  tolerance: number;
  /** Before the draw: the mean over its sets, by their weights. */
  loss: number;
  /** How many people have any chance of being an alternate, and the smallest and the largest of their chances. */
  people: number;
  smallestChance: number;
  largestChance: number;
}

export interface AlternatesLottery {
  /** By id, for everyone in the pool. */
  chances: Record<string, number>;
  /** How many sets the draw was among. A lot also picks among people who are alike. */
  sets: number;
  /** By rising tolerance, from 0 to that of this lottery. */
  trades: LotteryTrade[];
}

export interface RunResult {
  /** Ids, sorted. */
  alternates: string[];
  /** Those who join outright, under the plan `extra`. */
  extras?: string[];
  /** The panel, under the plans that choose one. */
  panel?: string[];
  /** For each alternate. Runs stored in library formats 1 and 2 lack it. */
  calls?: Calls[];
  /** Where the alternates were drawn by lot. */
  lottery?: AlternatesLottery;
  /** The quotas as they were used; the scores' `groups` are in this order. */
  groups: Group[];
  score: Score;
  /** The score of no alternates, on the same scenarios. */
  without: Score;
  /** How many scenarios the choice was made on. */
  scenarios: number;
  /** What was minimised: linear where binary was asked for but could not tell sets apart. */
  chosenBy: Objective;
  /** What cut the work short. If anything did, the same seed may give other people. */
  interrupted: 'stopped' | 'time-limit' | 'out-of-memory' | null;
  proof: Proof | null;
  /** Where one was asked for. Null: this plan or measure has none. */
  certificate?: Certificate | null;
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
  /** As for any study. The command line has no record. */
  step?: number;
}

export interface Progress {
  stage: 'searching' | 'proving' | 'gathering' | 'scoring' | 'certifying';
  /** Of the stage, from 0 to 1. */
  fraction: number;
}

/** Whether the run has chosen a panel that is not the assembly's. */
export function awaitsAdoption({ panel }: Run, people: readonly Person[]): boolean {
  if (!panel) return false;
  const present = new Set(
    people.flatMap(({ id, standing, moved }) => ((moved?.from ?? standing) === 'panel' ? [id] : [])),
  );
  return present.size !== panel.length || panel.some((id) => !present.has(id));
}
