import type { Jobs } from '../jobs/jobs.ts';
import type { Store } from '../store/store.ts';

/** What the services of the app work with. */
export interface Context {
  store: Store;
  jobs: Jobs;
}
