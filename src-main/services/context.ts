import type { AssemblyData } from '../../src-shared/assembly.ts';
import type { CallName, Responses, ValidRequest } from '../../src-shared/contract.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Store } from '../store/store.ts';
import type { Attempts } from './attempts.ts';

/** What the services of the app work with. */
export interface Context {
  store: Store;
  jobs: Jobs;
  dataFolder: string;
  attempts: Attempts;
  /** Every kind of study enters itself here, so that an erasure can keep its results up to date. */
  studyKinds: Map<string, { fingerprint(data: AssemblyData, settings: unknown): string }>;
}

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (request: ValidRequest<Name>) => Responses[Name] | Promise<Responses[Name]>;
};
