import type { Person, Roster } from '../../../src-shared/assembly.ts';
import { findColumn } from '../match-key.ts';
import { claimId, pairByContent } from './identify.ts';

/** For people whose ids cannot be compared: the earlier person with the same row, or else the same name and contact. */
function recogniseByRows(roster: Roster, earlier: Roster): Map<Person, Person> {
  const { status, probability, name, contact } = roster.roles;
  const whole = roster.columns.filter((heading) => !status.includes(heading) && heading !== probability);
  const found = new Map<Person, Person>();
  for (const headings of [whole, [...name, ...contact], name]) {
    const columns = headings
      .map((heading) => ({ known: findColumn(earlier.columns, heading), row: roster.columns.indexOf(heading) }))
      .filter(({ known }) => known >= 0);
    const claimed = new Set(found.values());
    const rows = roster.people.filter((person) => !found.has(person));
    const pairs = pairByContent(
      earlier.people.filter((person) => !claimed.has(person)),
      rows,
      columns,
    );
    pairs.forEach((match, index) => match && found.set(rows[index], match));
  }
  return found;
}

/** Row numbers shift when rows are added, and attendance is kept by id, so people keep the numbers that they had. */
function keepIds(roster: Roster, earlier: Roster): void {
  const found = recogniseByRows(roster, earlier);
  // Where rows have no names, one that was edited in place is still the same person.
  const taken = new Set((roster.roles.name.length > 0 ? earlier.people : [...found.values()]).map(({ id }) => id));
  for (const person of roster.people) {
    person.id = found.get(person)?.id ?? claimId(person.id, taken);
  }
}

/** Completes a newer roster with what only the earlier one knows: its panel, if the newer one names none. */
export function carryOver(roster: Roster, earlier: Roster): void {
  if (roster.roles.id === null) keepIds(roster, earlier);
  if (roster.people.some(({ standing }) => standing === 'panel')) return;
  const saysNothing = roster.roles.status.length === 0;
  const gainedIds = earlier.roles.id === null && roster.roles.id !== null;
  const found = gainedIds ? recogniseByRows(roster, earlier) : null;
  const byId = new Map(earlier.people.map((person) => [person.id, person]));
  const pairs = roster.people.map((person) => (found ? found.get(person) : byId.get(person.id)));
  roster.people.forEach((person, index) => {
    const before = pairs[index];
    if (!before || person.standing !== 'pool' || (!saysNothing && before.standing !== 'panel')) return;
    const listed = before.standing === 'pool' && (before.listed || person.listed);
    Object.assign(person, { standing: before.standing, dropped: before.dropped, listed });
  });

  // A list with none of the panel in it, but others who were there before, is a newer pool for the same panel.
  if (pairs.some((before) => before?.standing === 'panel')) return;
  if (!pairs.some(Boolean) && earlier.people.some(({ standing }) => standing === 'pool')) return;
  const positions = roster.columns.map((heading) => findColumn(earlier.columns, heading));
  const taken = new Set(roster.people.map(({ id }) => id));
  for (const person of earlier.people.filter(({ standing }) => standing === 'panel')) {
    roster.people.push({
      ...person,
      id: claimId(person.id, taken),
      cells: positions.map((position) => person.cells[position] ?? ''),
    });
  }
}
