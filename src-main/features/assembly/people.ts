import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Roster, Standing } from '../../../src-shared/assembly.ts';
import { t } from '../../../src-shared/language/translator.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import type { PersonView } from '../../../src-shared/views.ts';
import { namer } from '../../sheets/names.ts';
import { unknownColumn } from '../../sheets/suggest.ts';
import type { ColumnUse } from '../../sheets/suggest.ts';
import { incompleteMembers } from '../../sheets/values/repair.ts';
import { checked } from '../../solve/checks.ts';
import { noSuchPerson } from '../../solve/named-people.ts';

export function personViews(data: AssemblyData): PersonView[] {
  const nameOf = namer(data.roster);
  const { probabilities } = checked(data);
  const overridden = new Set(data.overrides?.map(({ personId }) => personId));
  return data.roster.people.map((person, index) => ({
    ...person,
    name:
      person.erased && data.roster.roles.name.length > 0
        ? t(/* In place of the name of someone whose details were erased */ '{id} (erased)', { id: person.id })
        : nameOf(person),
    probability: probabilities[index],
    overridden: overridden.has(person.id),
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
  if (standing === 'panel' && countStandings(roster).panel > LIMITS.panelists) {
    throw new Refusal(overLimit('panelists'));
  }
  return { ...data, roster };
}

export function withHousehold(data: AssemblyData, columns: string[]): AssemblyData {
  requireColumns(data.roster, columns, 'to tell households by');
  return { ...data, roster: { ...data.roster, roles: { ...data.roster.roles, household: [...new Set(columns)] } } };
}

/** Leaves out the pool members who have a blank feature. */
export function withoutIncomplete(data: AssemblyData): AssemblyData {
  const features = new Set(data.groups.map(({ feature }) => feature));
  const ids = incompleteMembers(data.roster, data.groups, [...features]).map(({ id }) => id);
  return withStanding(data, ids, 'left-out');
}

/** `use` says what the columns are wanted for. */
export function requireColumns({ columns }: Roster, wanted: string[], use: ColumnUse): void {
  const unknown = wanted.filter((column) => !columns.includes(column));
  if (unknown.length > 0) throw new Refusal(unknown.map((column) => unknownColumn(column, use, columns)));
}
