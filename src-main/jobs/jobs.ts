import type { Reading } from '../../src-shared/reading.ts';
import type { Measure, Progress, RunResult, RunSettings, Score } from '../../src-shared/run.ts';
import type { Instance } from '../engine/instance.ts';
import type { HistoryRequest, PastReading, ReadRequest } from '../sheets/requests.ts';
import type { DayJobs } from './day-jobs.ts';
import type { DecisionJobs } from './decision-jobs.ts';
import type { DrawJobs } from './draw-jobs.ts';

export interface JobControl {
  /** Kills the job's processes; it rejects with the problem `cancelled`. */
  cancel?: AbortSignal;
  /** Ends the search; the best set so far is scored and returned. */
  stop?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Alternates are indexes into the instance's pool, and the scores' groups are in the order of its quotas. */
export interface Choice extends Omit<RunResult, 'alternates' | 'groups'> {
  alternates: number[];
}

export interface ScoreRequest {
  alternates: readonly number[];
  loss: Measure;
  seed: number;
  testScenarios?: number;
}

/** Work that runs outside the calling process. A job that fails rejects with a Refusal, and harms no other. */
export interface Jobs extends DayJobs, DecisionJobs, DrawJobs {
  choose(instance: Instance, settings: RunSettings, control?: JobControl): Promise<Choice>;
  score(instance: Instance, request: ScoreRequest, control?: JobControl): Promise<{ score: Score; without: Score }>;
  read(request: ReadRequest): Promise<Reading>;
  readHistory(request: HistoryRequest): Promise<PastReading[]>;
  /** Starts the solver processes ahead of need, so that they load while the caller does other work. */
  warmUp(): void;
  /** Ends every process. */
  close(): void;
}
