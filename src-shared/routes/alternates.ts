import type { Run } from '../run.ts';
import { missingSettings } from '../settings.ts';
import { study } from './core.ts';
import type { StudyStatus } from './core.ts';
import { assembly, route, someSettings } from './shapes.ts';

const runSettings = someSettings.superRefine((asked, { addIssue }) => {
  for (const name of missingSettings(asked)) addIssue({ code: 'custom', path: [name], message: 'This plan needs it' });
});

export const ALTERNATES_ROUTES = {
  ...study('run', runSettings).gives<Run>(),
  /** Ends the search, and scores and stores the best set so far. */
  'alternates.stop': route(assembly).gives<null>(),
  /** The routes of `run`, answering with its status alone. */
  'alternates.start': route(assembly.extend({ settings: runSettings })).gives<StudyStatus<Run>>(),
  'alternates.status': route(assembly).gives<StudyStatus<Run>>(),
  'alternates.cancel': route(assembly).gives<null>(),
};
