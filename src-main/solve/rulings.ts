import type { AssemblyData, Person } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { quote, quoteGroup } from '../../src-shared/language/phrases.ts';
import { error, hasErrors, Refusal } from '../../src-shared/problems/problem.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { RunSettings } from '../../src-shared/settings.ts';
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
  const named = (person: Person): Message =>
    nameOf(person) === person.id
      ? quote(person.id)
      : msg(/* A person’s name and id */ '{name} ({id})', { name: nameOf(person), id: quote(person.id) });
  const indexes = new Map(roster.people.map((person, index) => [person, index]));
  const panel = roster.people.flatMap((person, index) =>
    person.standing === 'panel' ? [[households[index], person] as const] : [],
  );
  const firstOf = new Map(panel);

  function objection(person: Person): Message | undefined {
    const who = named(person);
    const index = indexes.get(person) as number;
    if (excluded.has(person))
      return msg('{who} is both kept and ruled out. Take them off one of the two lists.', { who });
    const barred = profiles[index]?.find((group) => groups[group].max === 0);
    if (barred !== undefined)
      return msg('{who} cannot be kept, as the maximum for {group} is 0.', { who, group: quoteGroup(groups[barred]) });
    const housemate = households[index] === null ? undefined : firstOf.get(households[index]);
    if (!housemate) return void firstOf.set(households[index], person);
    return housemate.standing === 'panel'
      ? msg('{who} cannot be kept, as they share a household with the panelist {housemate}.', {
          who,
          housemate: named(housemate),
        })
      : msg('{who} shares a household with {housemate}. Keep only one of them.', { who, housemate: named(housemate) });
  }

  return kept.flatMap((person) => {
    const reason = objection(person);
    return reason ? [error('cannot-keep', reason, person.place)] : [];
  });
}

function tooManyKept(
  kept: number,
  places: number | undefined,
  where: 'panel' | 'standby' | 'anywhere' = 'anywhere',
): Problem[] {
  if (places === undefined || kept <= places) return [];
  const said = msg(
    '{kept, plural, one {# person is} other {# people are}} {where, select, panel {kept on the panel} standby {kept on standby} other {kept}}, but {places, plural, =0 {there are no places} one {there is only # place} other {there are only # places}}. Keep fewer, or ask for more.',
    { kept, where, places },
  );
  return [error('too-many-kept', said)];
}

/** Whether all who are kept have a seat on a chosen panel, as there is nowhere else for them. */
export function allKeptSit({ plan, budget }: RulingSettings): boolean {
  return plan === 'panel' || (plan === 'panel-and-alternates' && budget === 0);
}

function lackOfPlaces(kept: number, settings: RulingSettings): Problem[] {
  const { plan, budget, size, keepSeats = [] } = settings;
  if (allKeptSit(settings)) return tooManyKept(kept, size);
  if (plan !== 'panel-and-alternates') return tooManyKept(kept, budget);
  return [...tooManyKept(keepSeats.length, size, 'panel'), ...tooManyKept(kept - keepSeats.length, budget, 'standby')];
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
