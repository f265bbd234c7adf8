import { inUse } from './language/translator.ts';
import type { PersonView } from './views.ts';

export const SHORT_LISTS = ['sign-in', 'sitting', 'standby', 'not-selected'] as const;
export type ShortList = (typeof SHORT_LISTS)[number];

export function byName<One extends PersonView>(people: readonly One[]): One[] {
  const collator = inUse().format(Intl.Collator, { numeric: true });
  return people.toSorted((a, b) => collator.compare(a.name, b.name));
}

/** Who is on each list, in the roster's order. `people` are as the record leaves them, and the others are ids. */
export function shortLists(
  people: readonly PersonView[],
  sitting: readonly string[],
  standby: readonly string[],
): Record<ShortList, PersonView[]> {
  const [sits, waits] = [new Set(sitting), new Set(standby)];
  const members = people.filter(({ id }) => sits.has(id));
  return {
    'sign-in': members,
    sitting: members,
    standby: people.filter(({ id }) => waits.has(id)),
    // Whoever has declined or left is out of the pool. Extras sit, and are still in it.
    'not-selected': people.filter(
      ({ id, standing, dropped, erased }) =>
        standing === 'pool' && !dropped && !erased && !sits.has(id) && !waits.has(id),
    ),
  };
}
