import type { Person, Roster } from '../../../../src-shared/assembly.ts';
import { matchKey } from '../../../sheets/match-key.ts';
import { namer } from '../../../sheets/names.ts';
import { personalIdTest } from '../../../sheets/people/pseudonyms.ts';
import type { Store } from '../../../store/store.ts';

/** Two rows with a sign in common are one person. Housemates share phones and strangers names, so it takes both. */
function signReader(roster: Roster): (person: Person) => string[] {
  const nameOf = namer(roster);
  const isPersonal = personalIdTest(roster.people.map(({ id }) => id));
  const contacts = roster.roles.contact.map((heading) => roster.columns.indexOf(heading));
  return (person) => {
    const { id, cells, erased } = person;
    if (erased) return [];
    const name = nameOf(person);
    const handles = [id, ...contacts.map((position) => cells[position] ?? '')].map(matchKey).filter(Boolean);
    return [
      JSON.stringify([id, cells]),
      ...(isPersonal(id) && id.includes('@') ? [matchKey(id)] : []),
      ...(name !== id || isPersonal(id) ? handles.map((handle) => `${matchKey(name)} ${handle}`) : []),
    ];
  };
}

/** The other assemblies that list any of these people, such as a copy of this one, with the ids that they have there. */
export function samePeopleElsewhere(
  store: Store,
  assemblyId: string,
  people: Person[],
): { id: string; name: string; personIds: string[] }[] {
  const wanted = new Set(people.flatMap(signReader(store.assemblies.get(assemblyId).data.roster)));
  return store.assemblies.heads().flatMap(({ id, name }) => {
    if (id === assemblyId) return [];
    const { roster } = store.assemblies.get(id).data;
    const signsOf = signReader(roster);
    const same = roster.people.filter((person) => signsOf(person).some((sign) => wanted.has(sign)));
    return same.length > 0 ? { id, name, personIds: same.map((person) => person.id) } : [];
  });
}
