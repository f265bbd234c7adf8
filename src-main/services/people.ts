import type { AssemblyData, Standing } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { PersonView } from '../../src-shared/views.ts';
import { matchKey } from '../sheets/match-key.ts';
import { namer } from '../sheets/names.ts';
import { headCounts } from './head-counts.ts';
import { checked } from './checks.ts';
import { requireColumns } from './columns.ts';
import { noSuchPerson } from './named-people.ts';

export function personViews(data: AssemblyData): PersonView[] {
  const nameOf = namer(data.roster);
  const { probabilities } = checked(data);
  return data.roster.people.map((person, index) => ({
    ...person,
    name: nameOf(person),
    probability: probabilities[index],
  }));
}

export function withStanding(data: AssemblyData, ids: string[], standing: Standing): AssemblyData {
  const unseen = new Set(ids);
  const people = data.roster.people.map((person) =>
    // Only a panelist can be a known dropout, and only a pool member can be on the organiser's list.
    unseen.delete(person.id) && person.standing !== standing
      ? { ...person, standing, dropped: false, listed: false }
      : person,
  );
  if (unseen.size > 0) throw new Refusal([...unseen].map(noSuchPerson));
  const roster = { ...data.roster, people };
  if (standing === 'panel' && headCounts(roster).panel > LIMITS.panelists) {
    const limit = LIMITS.panelists.toLocaleString('en-GB');
    throw new Refusal(error('over-limit', `A panel can have at most ${limit} people. Tick fewer.`));
  }
  return { ...data, roster };
}

export function withHousehold(data: AssemblyData, columns: string[]): AssemblyData {
  requireColumns(data.roster, columns);
  return { ...data, roster: { ...data.roster, roles: { ...data.roster.roles, household: [...new Set(columns)] } } };
}

/** Leaves out the pool members who have a blank feature. */
export function withoutIncomplete(data: AssemblyData): AssemblyData {
  const features = new Set(data.groups.map(({ feature }) => matchKey(feature)));
  const columns = data.roster.columns.flatMap((heading, index) => (features.has(matchKey(heading)) ? [index] : []));
  const { profiles } = checked(data);
  const ids = data.roster.people
    .filter(({ standing }, index) => standing === 'pool' && !profiles[index])
    .filter(({ cells }) => columns.some((column) => matchKey(cells[column]) === ''))
    .map(({ id }) => id);
  return withStanding(data, ids, 'left-out');
}
