import type { Run } from '../run.ts';
import { missingSettings } from '../settings.ts';
import type { AskedSettings } from '../settings.ts';
import { assembly, someSettings } from './shapes.ts';
import { studyRequests } from './study.ts';
import type { StudyResponses, StudyStatus } from './study.ts';

const runSettings = someSettings.superRefine((asked, { addIssue }) => {
  for (const name of missingSettings(asked)) addIssue({ code: 'custom', path: [name], message: 'This plan needs it' });
});

export const ALTERNATES_REQUESTS = {
  ...studyRequests('run', runSettings),
  /** Ends the search, and scores and stores the best set so far. */
  'alternates.stop': assembly,
  /** The routes of `run`, answering with its status alone. */
  'alternates.start': assembly.extend({ settings: runSettings }),
  'alternates.status': assembly,
  'alternates.cancel': assembly,
} as const;

export interface AlternatesResponses extends StudyResponses<'run', AskedSettings, Run> {
  'alternates.stop': null;
  'alternates.start': StudyStatus<Run>;
  'alternates.status': StudyStatus<Run>;
  'alternates.cancel': null;
}
