import type { Outcome } from '../../src-shared/problems/problem.ts';
import type { TASKS } from './tasks.ts';

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = (typeof TASKS)[Name];

export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
export type TaskReport<Name extends TaskName> =
  Parameters<Task<Name>> extends [unknown, (report: infer Report) => void] ? Report : never;

export interface ToWorker {
  name: TaskName;
  input: unknown;
}

export type FromWorker = { report: unknown } | { outcome: Outcome<unknown> };
