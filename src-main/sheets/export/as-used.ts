// The roster as it was used differs from the file it came from: the panel may have been ticked on the screen, ids may
// be row numbers, and the probabilities may have come from elsewhere. An export has to say so in its cells.
import type { AssemblyData, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { checkAssembly } from '../check.ts';
import { householdKeys } from '../households.ts';
import { findColumn } from '../match-key.ts';
import { meaningOf, positionOf, statusReader, statusRole } from '../people/status.ts';

export const HOUSEHOLD_HEADINGS = [msg('Household'), msg('Household number')];
export const PROBABILITY_HEADINGS = [
  msg(/* Heads a column, and may have spaces */ 'dropout_probability'),
  msg('Dropout probability used'),
];
export const ID_COLUMN = msg(/* Heads the column of people’s ids */ 'id');

export const STATUSES = {
  selected: msg(/* Someone’s status in a spreadsheet: on the panel */ 'selected'),
  dropped: msg(/* Someone’s status in a spreadsheet: has dropped out of the panel */ 'dropped'),
  alternate: msg(/* Someone’s status */ 'alternate'),
  pool: msg(/* Someone’s status in a spreadsheet: in the pool */ 'pool'),
  leftOut: msg(/* Someone’s status */ 'left out'),
};

/**
 * Adds a column under the first of these headings that is free. Gives the new roster, and that heading. Like all here
 * it is in English, since the roster may be stored or go to another tool. A workbook translates it by `withOwnWords`.
 */
export function addColumn(
  roster: Roster,
  choices: Message[],
  where: 'first' | 'last',
  cellOf: (person: Person) => string,
): [Roster, string] {
  const headings = choices.map(({ text }) => text);
  const isFree = (heading: string): boolean => findColumn(roster.columns, heading) < 0;
  let heading = headings.find(isFree) ?? headings[0];
  for (let copy = 2; !isFree(heading); copy++) heading = `${headings.at(-1)} ${copy}`;
  const add = (cells: string[], cell: string): string[] => (where === 'first' ? [cell, ...cells] : [...cells, cell]);
  const people = roster.people.map((person) => ({ ...person, cells: add(person.cells, cellOf(person)) }));
  return [{ ...roster, columns: add(roster.columns, heading), people }, heading];
}

export function withIds(roster: Roster): Roster {
  if (roster.roles.id === null) {
    const [added, id] = addColumn(roster, [ID_COLUMN, msg('Understudy id')], 'first', (person) => person.id);
    return { ...added, roles: { ...added.roles, id } };
  }
  // A panelist from a list without ids has none in the column.
  const position = roster.columns.indexOf(roster.roles.id);
  const people = roster.people.map((person) =>
    person.cells[position].trim() === person.id ? person : { ...person, cells: person.cells.with(position, person.id) },
  );
  return { ...roster, people };
}

/** Unless a column of the roster already holds them all, the probabilities get one, with every digit. */
export function withProbabilities(roster: Roster, data: AssemblyData): Roster {
  const { dropout } = data;
  const { probabilities, fromSource } = checkAssembly(data);
  const used = new Map(roster.people.map(({ id }, index) => [id, String(probabilities[index] ?? '')]));
  const [added, probability] =
    dropout.kind === 'column' && probabilities.every((inForce, index) => inForce === fromSource[index])
      ? [roster, roster.columns[findColumn(roster.columns, dropout.column)] ?? null]
      : addColumn(roster, PROBABILITY_HEADINGS, 'last', ({ id }) => used.get(id) ?? '');
  return { ...added, roles: { ...added.roles, probability } };
}

/** Where addresses have been erased, households get a column of numbers, so that they can be read back. */
export function withHouseholds(roster: Roster): Roster {
  if (roster.roles.household.length === 0 || !roster.people.some(({ erased }) => erased)) return roster;
  const keys = householdKeys(roster);
  const numbers = new Map([...new Set(keys)].filter((key) => key !== null).map((key, at) => [key, String(at + 1)]));
  const byId = new Map(roster.people.map(({ id }, at) => [id, keys[at] === null ? '' : numbers.get(keys[at])]));
  const [added, household] = addColumn(roster, HOUSEHOLD_HEADINGS.slice(1), 'last', ({ id }) => byId.get(id) ?? '');
  return { ...added, roles: { ...added.roles, household: [household] } };
}

function statusWord({ standing, dropped, listed }: Person): string {
  if (standing === 'panel') return STATUSES[dropped ? 'dropped' : 'selected'].text;
  if (standing === 'pool') return STATUSES[listed ? 'alternate' : 'pool'].text;
  return STATUSES.leftOut.text;
}

function statusRoles({ columns, roles }: Roster): ColumnRole[] {
  return columns.map((heading) => (roles.status.includes(heading) ? statusRole(heading) : 'detail'));
}

/** Tells whether these columns give a person's standing. With `bySheet`, the sheet that they are on says the rest. */
function agreement(roles: ColumnRole[], bySheet: boolean): (person: Person) => boolean {
  const read = statusReader(roles);
  return (person) => {
    const status = read(person.cells);
    if (bySheet)
      Object.assign(
        status,
        { panel: person.standing === 'panel' },
        person.standing === 'left-out' && { leftOut: true },
      );
    const said = positionOf(status);
    return said.standing === person.standing && said.dropped === (person.dropped && person.standing === 'panel');
  };
}

/** Brings the roster's own status column up to date. Yes/no answers are the volunteers' own, and stay as they are. */
export function withCurrentStatus(roster: Roster): Roster {
  const roles = statusRoles(roster);
  const position = roster.columns.findIndex((_, at) => roles[at] === 'status' && holdsStatuses(roster, at));
  if (position < 0) return roster;
  const agrees = agreement(roles, false);
  const people = roster.people.map((person) =>
    agrees(person) ? person : { ...person, cells: person.cells.with(position, statusWord(person)) },
  );
  return { ...roster, people };
}

function holdsStatuses({ people }: Roster, position: number): boolean {
  return [...new Set(people.map(({ cells }) => cells[position]))].every((cell) => meaningOf('status', cell) !== null);
}

/** Adds a status column, unless the roster's own give every standing once there is a sheet for each. */
export function withStandings(stale: Roster): Roster {
  const roster = withCurrentStatus(stale);
  const roles = statusRoles(roster);
  const understood = roles.every((role, position) => role !== 'status' || holdsStatuses(roster, position));
  const bySheet = !roles.includes('status') && !roles.includes('selected');
  const listsOwn =
    roles.includes('status') || roles.includes('alternate') || !roster.people.some(({ listed }) => listed);
  if (understood && listsOwn && roster.people.every(agreement(roles, bySheet))) return roster;
  const [added, status] = addColumn(roster, [msg('Status'), msg('Understudy status')], 'last', statusWord);
  return { ...added, roles: { ...added.roles, status: [status] } };
}
