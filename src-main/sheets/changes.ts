import type { Person, Roster } from '../../src-shared/assembly.ts';
import type { ChangedPerson, RosterChanges } from '../../src-shared/reading/reading.ts';
import { findColumn } from './match-key.ts';
import { namer } from './names.ts';

function describeStanding({ standing, dropped, listed }: Person): string {
  if (standing === 'panel') return dropped ? 'Panel, dropped out' : 'Panel';
  if (standing === 'pool') return listed ? 'Pool, on your list of alternates' : 'Pool';
  return 'Left out';
}

/** Who was added, changed and removed, by id. A column that only one roster has counts as blank in the other. */
export function rosterChanges(before: Roster, after: Roster): RosterChanges {
  const pairs = after.columns.map((column, now) => ({ column, was: findColumn(before.columns, column), now }));
  before.columns.forEach((column, was) => {
    if (!pairs.some((pair) => pair.was === was)) pairs.push({ column, was, now: -1 });
  });
  const [nameBefore, nameAfter] = [namer(before), namer(after)];
  const unseen = new Map(before.people.map((person) => [person.id, person]));
  const added: ChangedPerson[] = [];
  const changed: ChangedPerson[] = [];

  for (const person of after.people) {
    const earlier = unseen.get(person.id);
    unseen.delete(person.id);
    const changes: ChangedPerson['changes'] = [];
    if (!earlier) {
      added.push({ id: person.id, name: nameAfter(person), changes });
      continue;
    }
    const compare = (column: string, was = '', now = ''): void => {
      if (was.trim() !== now.trim()) changes.push({ column, before: was, after: now });
    };
    compare('Standing', describeStanding(earlier), describeStanding(person));
    for (const { column, was, now } of pairs) compare(column, earlier.cells[was], person.cells[now]);
    if (changes.length > 0) changed.push({ id: person.id, name: nameAfter(person), changes });
  }
  const removed = [...unseen.values()].map((person) => ({ id: person.id, name: nameBefore(person), changes: [] }));
  return { added, changed, removed };
}
