import type { Person, Roster } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import { say, t } from '../../src-shared/language/translator.ts';
import type { ChangedPerson, RosterChanges } from '../../src-shared/reading/reading.ts';
import { findColumn } from './match-key.ts';
import { namer } from './names.ts';

const STANDINGS = {
  panel: msg('Panel'),
  dropped: msg('Panel, dropped out'),
  pool: msg('Pool'),
  listed: msg('Pool, on your list of alternates'),
  'left-out': msg('Left out'),
};

function standingOf({ standing, dropped, listed }: Person): keyof typeof STANDINGS {
  if (standing === 'panel' && dropped) return 'dropped';
  return standing === 'pool' && listed ? 'listed' : standing;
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
    const [stood, stands] = [standingOf(earlier), standingOf(person)];
    if (stood !== stands) {
      const column = t(/* Whether someone is on the panel, in the pool or left out */ 'Standing');
      changes.push({ column, before: say(STANDINGS[stood]), after: say(STANDINGS[stands]) });
    }
    for (const { column, was, now } of pairs) {
      const [old, cell] = [earlier.cells[was] ?? '', person.cells[now] ?? ''];
      if (old.trim() !== cell.trim()) changes.push({ column, before: old, after: cell });
    }
    if (changes.length > 0) changed.push({ id: person.id, name: nameAfter(person), changes });
  }
  const removed = [...unseen.values()].map((person) => ({ id: person.id, name: nameBefore(person), changes: [] }));
  return { added, changed, removed };
}
