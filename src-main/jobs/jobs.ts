import type { Reading } from '../../src-shared/reading.ts';
import type { AlternatesLottery, Calls, Progress, RunResult, Score } from '../../src-shared/run.ts';
import type { Measure, RunSettings } from '../../src-shared/settings.ts';
import type { Instance } from '../engine/instance.ts';
import type { HistoryRequest, PastReading, ReadRequest } from '../sheets/requests.ts';
import type { Control } from './control.ts';
import type { DayJobs } from './day-jobs.ts';
import type { DecisionJobs } from './decision-jobs.ts';
import type { DrawJobs } from './draw-jobs.ts';

/** People are indexes into the instance's pool, and groups into its quotas. */
export interface Scores {
  score: Required<Score>;
  without: Required<Score>;
  calls: (Omit<Calls, 'id'> & { member: number })[];
}

export interface Picked extends Pick<RunResult, 'scenarios' | 'chosenBy' | 'interrupted' | 'proof' | 'problems'> {
  alternates: number[];
  /** The extras, or the panel, under the plans that choose them. */
  seated: number[];
  /** `chances` has an entry for everyone in the pool. */
  lottery?: Omit<AlternatesLottery, 'chances'> & { chances: number[] };
}

/** Under a plan that chooses the panel, the scores are that panel's. */
export interface Choice extends Picked, Scores {}

export interface ScoreRequest {
  alternates: readonly number[];
  loss: Measure;
  seed: number;
  testScenarios?: number;
  /** They are extras, who join outright. */
  outright?: boolean;
}

/** Work that runs outside the calling process. A job that fails rejects with a Refusal, and harms no other. */
export interface Jobs extends DayJobs, DecisionJobs, DrawJobs {
  choose(instance: Instance, settings: RunSettings, control?: Control<Progress>): Promise<Choice>;
  score(instance: Instance, request: ScoreRequest, control?: Control<Progress>): Promise<Scores>;
  read(request: ReadRequest): Promise<Reading>;
  readHistory(request: HistoryRequest): Promise<PastReading[]>;
  /** Starts the solver processes ahead of need, so that they load while the caller does other work. */
  warmUp(): void;
  /** Ends every process. */
  close(): void;
}
