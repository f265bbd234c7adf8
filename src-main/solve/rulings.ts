import type { AssemblyData, Person } from '../../src-shared/assembly.ts';
import { error, hasErrors, Refusal } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
import { counted, quoted, quotedGroup } from '../../src-shared/wording.ts';
import { namer } from '../sheets/names.ts';
import { checked } from './checks.ts';
import { findPeople } from './named-people.ts';

export type RulingSettings = Partial<Pick<RunSettings, 'keep' | 'keepSeats' | 'exclude' | 'plan' | 'budget' | 'size'>>;

/** The organiser's word on who must, and must not, be chosen: ids as the roster has them, sorted. */
export interface Rulings {
  keep: string[];
  exclude: string[];
  problems: Problem[];
}

/** Why some of these people cannot be chosen, or cannot all be. */
function objections(data: AssemblyData, kept: Person[], excluded: Set<Person>): Problem[] {
  const { roster, groups } = data;
  const { households, profiles } = checked(data);
  const nameOf = namer(roster);
  const who = (person: Person): string =>
    nameOf(person) === person.id ? quoted(person.id) : `${nameOf(person)} (${quoted(person.id)})`;
  const indexes = new Map(roster.people.map((person, index) => [person, index]));
  const panel = roster.people.flatMap((person, index) =>
    person.standing === 'panel' ? [[households[index], person] as const] : [],
  );
  const firstOf = new Map(panel);

  function objection(person: Person): string | undefined {
    const index = indexes.get(person) as number;
    if (excluded.has(person)) return 'is both kept and ruled out. Take them off one of the two lists.';
    const barred = profiles[index]?.find((group) => groups[group].max === 0);
    if (barred !== undefined) return `cannot be kept, as the maximum for ${quotedGroup(groups[barred])} is 0.`;
    const housemate = households[index] === null ? undefined : firstOf.get(households[index]);
    if (!housemate) return void firstOf.set(households[index], person);
    return housemate.standing === 'panel'
      ? `cannot be kept, as they share a household with the panelist ${who(housemate)}.`
      : `shares a household with ${who(housemate)}. Keep only one of them.`;
  }

  return kept.flatMap((person) => {
    const reason = objection(person);
    return reason ? [error('cannot-keep', `${who(person)} ${reason}`, person.place)] : [];
  });
}

function tooManyKept(kept: number, places: number | undefined, where = ''): Problem[] {
  if (places === undefined || kept <= places) return [];
  const fault = `${counted(kept, 'person is', 'people are')} kept${where}, but there ${places === 1 ? 'is' : 'are'}`;
  const room = places === 0 ? 'no places' : `only ${counted(places, 'place')}`;
  return [error('too-many-kept', `${fault} ${room}. Keep fewer, or ask for more.`)];
}

/** Whether all who are kept have a seat on a chosen panel, as there is nowhere else for them. */
export function allKeptSit({ plan, budget }: RulingSettings): boolean {
  return plan === 'panel' || (plan === 'panel-and-alternates' && budget === 0);
}

function lackOfPlaces(kept: number, settings: RulingSettings): Problem[] {
  const { plan, budget, size, keepSeats = [] } = settings;
  if (allKeptSit(settings)) return tooManyKept(kept, size);
  if (plan !== 'panel-and-alternates') return tooManyKept(kept, budget);
  return [
    ...tooManyKept(keepSeats.length, size, ' on the panel'),
    ...tooManyKept(kept - keepSeats.length, budget, ' on standby'),
  ];
}

/** Whoever is kept keeps their part, where the plan has two: a panelist sits, and others stand by. */
export function keepingInPlace({ roster }: AssemblyData, keep: string[], settings: RulingSettings): RulingSettings {
  if (settings.plan !== 'panel-and-alternates' || allKeptSit(settings)) return { keep };
  const { people } = findPeople(roster, keep, 'panelist');
  return { keep, ...(people.length > 0 && { keepSeats: people.map(({ id }) => id).sort() }) };
}

/** Refuses, with every reason at once, a word that cannot be followed. */
export function rulingsOn(data: AssemblyData, settings: RulingSettings): Rulings {
  const { keep = [], exclude = [] } = settings;
  if (keep.length + exclude.length === 0) return { keep, exclude, problems: [] };
  const kept = findPeople(data.roster, keep, 'kept');
  const excluded = findPeople(data.roster, exclude, 'excluded');
  const problems = [
    ...kept.problems,
    ...excluded.problems,
    ...objections(data, kept.people, new Set(excluded.people)),
    ...lackOfPlaces(kept.people.length, settings),
  ];
  if (hasErrors(problems)) throw new Refusal(problems);
  const idsOf = (people: Person[]): string[] => people.map(({ id }) => id).sort();
  return { keep: idsOf(kept.people), exclude: idsOf(excluded.people), problems };
}
