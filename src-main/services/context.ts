import type { CallName, Responses, ValidRequest } from '../../src-shared/contract.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Store } from '../store/store.ts';
import type { Drafts } from './drafts.ts';
import type { Studies } from './studies.ts';

/** What the services of the app work with. */
export interface Context {
  store: Store;
  jobs: Jobs;
  dataFolder: string;
  studies: Studies;
  drafts: Drafts;
}

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (request: ValidRequest<Name>) => Responses[Name] | Promise<Responses[Name]>;
};
