// A study is long work on an assembly, such as a curve or a draw. Each kind has the same three routes.
import { z } from 'zod';
import type { Problem } from '../problems/problem.ts';
import type { Progress } from '../run.ts';
import { assembly, text } from './shapes.ts';
import type { Route } from './shapes.ts';

/** How the latest request for some long work stands. `idle` also after it has finished and its result is stored. */
export type StudyStatus<Result> =
  | { state: 'idle' }
  | { state: 'running'; progress: StudyProgress<Result> }
  | { state: 'cancelled' }
  | { state: 'failed'; problems: Problem[] };

export interface StudyProgress<Result> {
  /** From 0 to 1. */
  fraction: number;
  /** Of a run, whose fraction is that of its stage. */
  stage?: Progress['stage'];
  /** For a study that can be shown as it is computed. */
  soFar?: Result;
}

export interface Study<Settings, Result> {
  settings: Settings;
  result: Result;
  version: string;
  fingerprint: string;
  /** ISO 8601. */
  createdAt: string;
  /** How long the record was when it began. Later entries do not put it out of date. Default: 0. */
  step?: number;
}

export interface StudyView<Settings, Result> {
  status: StudyStatus<Result>;
  /** The last one that finished. It is stale if its input has changed since. */
  latest: (Study<Settings, Result> & { stale: boolean }) | null;
}

type StudyRoutes<Kind extends string, Settings extends z.ZodType, View> = Record<
  `${Kind}.start`,
  Route<z.ZodObject<{ assemblyId: typeof text; settings: Settings }>, View>
> &
  Record<`${Kind}.get` | `${Kind}.cancel`, Route<typeof assembly, View>>;

/** `start` returns at once; `get` gives the progress and the last result; `cancel` ends the work and stores nothing. */
export function study<Kind extends string, Settings extends z.ZodType>(
  kind: Kind,
  settings: Settings,
): {
  gives<Result>(): StudyRoutes<Kind, Settings, StudyView<z.output<Settings>, Result>>;
} {
  const routes = {
    [`${kind}.start`]: { request: z.object({ assemblyId: text, settings }) },
    [`${kind}.get`]: { request: assembly },
    [`${kind}.cancel`]: { request: assembly },
  };
  return { gives: () => routes as never };
}
