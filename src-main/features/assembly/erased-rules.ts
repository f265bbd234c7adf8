import type { AssemblyData } from '../../../src-shared/assembly.ts';
import type { AssemblyRules } from '../../../src-shared/reading/rules.ts';
import { withoutKeys } from '../../sheets/groups/lookup.ts';
import { matchKey } from '../../sheets/match-key.ts';

/** A rule may quote what only the erased typed, and a lookup may be keyed by their e-mail address or their own postcode. */
export function rulesWithout({ roster, rules = {} }: AssemblyData, erasing: ReadonlySet<string>): AssemblyRules {
  const cellsOf = (erased: boolean): string[] =>
    roster.people.flatMap(({ id, cells }) => (erasing.has(id) === erased ? cells : []));
  const staying = new Set(cellsOf(false).map(matchKey));
  const theirs = [...new Set(cellsOf(true))].filter((cell) => !staying.has(matchKey(cell)));
  const gone = new Set(theirs.map(matchKey));
  const isEveryone = roster.people.every(({ id, erased }) => erased || erasing.has(id));
  const stays = (text: string): boolean => text === '' || (!isEveryone && !gone.has(matchKey(text)));
  const { mappings, leaveOut, lookups } = rules;
  return {
    ...rules,
    ...(mappings && { mappings: mappings.filter(({ from }) => stays(from)) }),
    ...(leaveOut && { leaveOut: leaveOut.filter(({ value }) => stays(value)) }),
    ...(lookups && {
      lookups: lookups.map((lookup) => (isEveryone ? { ...lookup, values: [] } : withoutKeys(lookup, theirs))),
    }),
  };
}
