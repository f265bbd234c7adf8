// The engine numbers people in the order of their ids, and an erased id sorts elsewhere than the one that it replaced.
// So an erasure notes the order for the runs before it, in a study whose ids are then replaced like any others.
import type { Run } from '../../../src-shared/run.ts';
import { VERSION } from '../../../src-shared/version.ts';
import { isPseudonym } from '../../sheets/people/pseudonyms.ts';
import { hashOf } from '../../solve/instance.ts';
import type { Tables } from '../../store/store.ts';

const KIND = 'id-order';
/** Its erasures noted nothing. */
const FIRST_VERSION = '0.1.0';

/** For the runs made at these times. Null where the order had been lost already. */
type Noted = { runs: string[]; ids: string[] | null };

function notedOrders(store: Tables, assemblyId: string): Noted[] {
  return [...store.studies.newestFirst<null, Noted>(assemblyId, KIND)].map(({ result }) => result);
}

function wasLost({ version }: Run, ids: readonly string[]): boolean {
  return version === FIRST_VERSION && ids.some(isPseudonym) && !ids.every(isPseudonym);
}

/** To be called before any of the assembly's `ids` is replaced. */
export function noteIdOrder(store: Tables, assemblyId: string, ids: readonly string[]): void {
  const noted = new Set(notedOrders(store, assemblyId).flatMap(({ runs }) => runs));
  const since = [...store.runs.newestFirst(assemblyId)].filter(({ createdAt }) => !noted.has(createdAt));
  for (const [isLost, runs] of Map.groupBy(since, (run) => wasLost(run, ids))) {
    const result: Noted = { runs: runs.map(({ createdAt }) => createdAt), ids: isLost ? null : ids.toSorted() };
    const made = { version: VERSION, createdAt: new Date().toISOString() };
    store.studies.add(assemblyId, KIND, { settings: null, result, fingerprint: hashOf(null), ...made });
  }
}

/** These ids in the order in which the run took their people. Null where that is not known. */
export function asOrderedFor(store: Tables, assemblyId: string, run: Run, ids: readonly string[]): string[] | null {
  const noted = notedOrders(store, assemblyId).find(({ runs }) => runs.includes(run.createdAt));
  if (!noted) return wasLost(run, ids) ? null : ids.toSorted();
  const places = new Map(noted.ids?.map((id, place) => [id, place]));
  return noted.ids && ids.toSorted((a, b) => (places.get(a) ?? -1) - (places.get(b) ?? -1));
}
