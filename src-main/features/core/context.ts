import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { Responses, RouteName, ValidRequest } from '../../../src-shared/routes/index.ts';
import type { AssemblyView } from '../../../src-shared/views.ts';
import type { Store } from '../../store/store.ts';
import type { Workers } from '../../workers/workers.ts';
import type { Drafts } from './drafts.ts';
import type { Studies } from './studies.ts';

/** What the features work with. The two functions are those of later features, which earlier ones may not import. */
export interface Context {
  store: Store;
  workers: Workers;
  dataFolder: string;
  studies: Studies;
  drafts: Drafts;
  /** With its risks, and as the record leaves it: all of it, or its first `step` entries. */
  dataOf(assemblyId: string, step?: number): AssemblyData;
  /** What a route answers with once it has changed an assembly. */
  viewOf(assemblyId: string): AssemblyView;
}

export type Handlers<Names extends RouteName = RouteName> = {
  [Name in Names]: (request: ValidRequest<Name>) => Responses[Name] | Promise<Responses[Name]>;
};
