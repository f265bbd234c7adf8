import type { Match, MatchingView } from '../../../src-shared/history.ts';
import type { ValidRequest } from '../../../src-shared/routes/index.ts';
import { matchingView } from '../../dropout/matching/matching.ts';
import { matchKey } from '../../sheets/match-key.ts';
import type { Store } from '../../store/store.ts';
import { possiblePredictors, valuesUnder } from '../assembly/index.ts';
import { historyFor } from './estimates.ts';

/** How the past assemblies line up with each other and, if one is named, with an assembly's roster. */
export function matchingFor(store: Store, assemblyId: string | undefined): MatchingView {
  const data = assemblyId === undefined ? null : store.assemblies.get(assemblyId).data;
  const { records, matches } = historyFor(store, assemblyId);
  return matchingView(records(), data && valuesUnder(data.roster, possiblePredictors(data)), matches, matchKey);
}

export function subjectOf({ feature, value }: Match): string {
  return JSON.stringify([matchKey(feature), value === undefined ? null : matchKey(value)]);
}

/** A new match takes the place of any earlier one for the same feature or value. */
export function changeMatches(
  store: Store,
  { assemblyId, remember, forget }: ValidRequest<'history.match'>,
): MatchingView {
  return store.transaction(() => {
    const matches = new Map(store.history.matches().map((match) => [subjectOf(match), match]));
    for (const match of forget) matches.delete(subjectOf(match));
    for (const match of remember) matches.set(subjectOf(match), match);
    store.history.setMatches([...matches.values()]);
    return matchingFor(store, assemblyId);
  });
}
