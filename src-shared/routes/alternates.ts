import { z } from 'zod';
import type { GroupName } from '../analyses.ts';
import type { Problem } from '../problems/problem.ts';
import type { Certificate, Run } from '../run.ts';
import { missingSettings } from '../settings.ts';
import { study } from './core.ts';
import type { StudyStatus } from './core.ts';
import { assembly, route, someSettings, text } from './shapes.ts';

const runSettings = someSettings.superRefine((asked, { addIssue }) => {
  for (const name of missingSettings(asked)) addIssue({ code: 'custom', path: [name], message: 'This plan needs it' });
});

/** `alternates` are the ids of those who stand by. */
const stakesSettings = someSettings
  .pick({ seed: true, testScenarios: true, alternatesDropOut: true, alternateRate: true, rateSpread: true })
  .extend({ alternates: z.array(text) });
export type StakesSettings = z.infer<typeof stakesSettings>;

/** A panelist whom it would pay to keep. */
export interface Stakeholder {
  personId: string;
  /** How far the loss would fall if they were sure to come, and that as a share of the loss. */
  stake: number;
  share: number;
  /** The one or two of their groups that would miss them most. */
  groups: GroupName[];
  /** How many are in all of those groups: on the panel, themselves included, and on standby. */
  onPanel: number;
  onStandby: number;
}

export interface Certified {
  certificate: Certificate | null;
  /** Why there is none. */
  problems: Problem[];
}

export const ALTERNATES_ROUTES = {
  /** These two give way to all other work. */
  ...study('stakes', stakesSettings).gives<Stakeholder[]>(),
  /** For the latest run, which `run` names by its `createdAt`. */
  ...study('certificate', z.object({ run: text })).gives<Certified>(),
  ...study('run', runSettings).gives<Run>(),
  /** Ends the search, and scores and stores the best set so far. */
  'alternates.stop': route(assembly).gives<null>(),
  /** The routes of `run`, answering with its status alone. */
  'alternates.start': route(assembly.extend({ settings: runSettings })).gives<StudyStatus<Run>>(),
  'alternates.status': route(assembly).gives<StudyStatus<Run>>(),
  'alternates.cancel': route(assembly).gives<null>(),
};
