import { matchKey, perValue } from '../match-key.ts';

interface Identifiable {
  id: string | null;
  cells: readonly string[];
}

/** `id`, numbered if it is taken. It is taken from then on. */
export function claimId(id: string, taken: Set<string>): string {
  let free = id;
  for (let copy = 2; taken.has(free); copy++) free = `${id}-${copy}`;
  taken.add(free);
  return free;
}

/**
 * For each row, the known person with its id. With `forgiving`, an id that a spreadsheet program has changed, from 007
 * to 7 or from r7 to R7, finds its person too, provided that only one fits.
 */
export function pairById<Known extends Identifiable>(
  known: readonly Known[],
  ids: readonly (string | null)[],
  forgiving: (person: Known, row: number) => boolean,
): (Known | undefined)[] {
  const exact = new Map(known.map((person) => [person.id, person]));
  const pairs = ids.map((id) => (id === null ? undefined : exact.get(id)));
  if (pairs.every(Boolean)) return pairs;
  const claimed = new Set(pairs);
  const loose = (id: string | null): string => (id ?? '').toLowerCase().replace(/^0+(?=\d+$)/, '');
  const alike = Map.groupBy(known, ({ id }) => loose(id));
  return pairs.map((person, row) => {
    if (person || ids[row] === null) return person;
    const [only, second] = alike.get(loose(ids[row])) ?? [];
    return only && !second && !claimed.has(only) && forgiving(only, row) ? only : undefined;
  });
}

/** For each row, a known person who agrees with it in these pairs of columns. Nobody is taken twice. */
export function pairByContent<Known extends Identifiable>(
  known: readonly Known[],
  rows: readonly Identifiable[],
  columns: readonly { known: number; row: number }[],
): (Known | undefined)[] {
  if (columns.length === 0) return rows.map(() => undefined);
  const keyOf = perValue(matchKey);
  const content = (side: 'known' | 'row') => (person: Identifiable) =>
    columns.map((pair) => keyOf(person.cells[pair[side]] ?? '')).join('\n');
  const unclaimed = Map.groupBy(known.toReversed(), content('known'));
  return rows.map(content('row')).map((key) => unclaimed.get(key)?.pop());
}
