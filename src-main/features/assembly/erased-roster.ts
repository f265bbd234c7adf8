// What is left of someone after an erasure: their standing, and the answers that the calculations use.
import type { AssemblyData, Group, Person, Roster } from '../../../src-shared/assembly.ts';
import { columnKinds } from '../../sheets/history/columns.ts';
import { householdKeys } from '../../sheets/households.ts';
import { findColumn } from '../../sheets/match-key.ts';
import { meaningOf, statusRole } from '../../sheets/people/status.ts';
import { featuresOf } from '../../sheets/values/features.ts';
import { probabilityReader } from '../../sheets/values/numbers.ts';
import { rulesWithout } from './erased-rules.ts';
import { predictorColumns } from './predictors.ts';

type Keeper = (cell: string) => string;

/** The reason in "No, I am in hospital that week". */
const REMARK = /([,.;:!]|\s[-–—]\s).*/su;

/**
 * For each column, what it keeps of a cell; nothing where there is none. Anything typed in besides goes. `used` are the
 * groups of stored draws and runs, which hold everyone's in order to be repeated.
 */
function keepers(data: AssemblyData, used: readonly Group[]): (Keeper | undefined)[] {
  const { roster, groups, dropout } = data;
  const { columns, roles, people } = roster;
  const features = featuresOf([...groups, ...used], columns);
  const predictors = dropout.kind === 'history' ? predictorColumns(data) : [];
  const risks = dropout.kind === 'column' ? findColumn(columns, dropout.column) : -1;
  // Until there are quotas, any column of groups may yet be given some.
  const kinds = groups.length === 0 ? columnKinds(roster, groups) : [];
  return columns.map((heading, position): Keeper | undefined => {
    const feature = features.find(({ column }) => column === position);
    if (feature) return (cell) => (feature.groupOf(cell) === undefined ? '' : cell);
    if (predictors.includes(heading) || kinds[position] === 'groups') return (cell) => cell;
    if (position === risks || heading === roles.probability) {
      const read = probabilityReader(
        heading,
        people.map(({ cells }) => cells[position]),
      );
      return (cell) => (read(cell) === null ? '' : cell);
    }
    if (!roles.status.includes(heading)) return undefined;
    return (cell) => {
      const answer = cell.replace(REMARK, '');
      return meaningOf(statusRole(heading), answer) === null ? '' : answer;
    };
  });
}

/** Headings, without that of the ids. */
export function columnsByFate(data: AssemblyData, used: readonly Group[]): { erased: string[]; kept: string[] } {
  const { columns, roles } = data.roster;
  const kept = keepers(data, used);
  const having = (wanted: boolean): string[] =>
    columns.filter((heading, position) => heading !== roles.id && Boolean(kept[position]) === wanted);
  return { erased: having(false), kept: having(true) };
}

/** `marks` says who is erased. */
function blanked(
  data: AssemblyData,
  marks: ReadonlyMap<string, Person['erased']>,
  used: readonly Group[] = [],
): Roster {
  const { roster } = data;
  const kept = keepers(data, used);
  const idColumn = roster.columns.findIndex((heading) => heading === roster.roles.id);
  const people = roster.people.map((person): Person => {
    const erased = marks.get(person.id);
    if (!erased) return person;
    const cells = person.cells.map((cell, at) => (at === idColumn ? person.id : (kept[at]?.(cell) ?? '')));
    return { ...person, cells, place: {}, erased };
  });
  return { ...roster, people };
}

/** Each erased person names a housemate who still has the address or, where none has, the same one as the others. */
function marksFor(roster: Roster, erasing: ReadonlySet<string>): Map<string, Person['erased']> {
  const isErased = ({ id, erased }: Person): boolean => Boolean(erased) || erasing.has(id);
  const keys = householdKeys(roster);
  const households = Map.groupBy(roster.people, (_, index) => keys[index]);
  const marks = new Map<string, Person['erased']>();
  for (const [key, members] of households) {
    const named = members.find((member) => !isErased(member)) ?? members[0];
    for (const { id, erased } of members.filter(isErased)) {
      // While households are switched off, an earlier tie is kept for when they are on again.
      const household = key === null ? (erased?.household ?? null) : members.length > 1 ? named.id : null;
      marks.set(id, { household });
    }
  }
  return marks;
}

/** `erasing` holds ids as they were, and `renamed` those that change. */
export function withoutDetails(
  data: AssemblyData,
  erasing: ReadonlySet<string>,
  renamed: ReadonlyMap<string, string>,
  used: readonly Group[],
): AssemblyData {
  const rename = (id: string): string => renamed.get(id) ?? id;
  const marks = new Map(
    [...marksFor(data.roster, erasing)].map(([id, mark]) => [
      rename(id),
      { household: mark?.household ? rename(mark.household) : null },
    ]),
  );
  const people = data.roster.people.map((person) =>
    renamed.has(person.id) ? { ...person, id: rename(person.id) } : person,
  );
  const next = { ...data, roster: { ...data.roster, people } };
  if (data.rules) next.rules = rulesWithout(data, erasing);
  if (data.overrides) next.overrides = data.overrides.map((own) => ({ ...own, personId: rename(own.personId) }));
  return { ...next, roster: blanked(next, marks, used) };
}

/** The newer roster, in which those who were erased from the earlier one stay so, as far as their ids tell. */
export function keepingErased(newer: AssemblyData, earlier: Roster): Roster {
  return blanked(newer, new Map(earlier.people.map(({ id, erased }) => [id, erased])));
}
