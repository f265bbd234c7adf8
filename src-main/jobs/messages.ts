import type { Outcome } from '../../src-shared/problems/problem.ts';
import type { TASKS } from './tasks.ts';

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** News from a task under way. It is all that is left if the process is killed or dies. */
export interface Report {
  fraction: number;
  /** The best set so far, as classes. */
  set?: readonly number[];
  /** No set does better on the task's scenarios. */
  bound?: number;
}

export interface ToWorker {
  name: TaskName;
  input: unknown;
}

export type FromWorker = { report: Report } | { outcome: Outcome<unknown> };
