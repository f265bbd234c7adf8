import type { Person, Roster } from '../../../src-shared/assembly.ts';
import { findColumn } from '../match-key.ts';
import { pairByContent, pairById } from './identify.ts';

/**
 * Row numbers shift when rows are added, and attendance is kept by id. So without an id column people are recognised
 * by their rows, or else by name and contact details, and keep the ids that they had.
 */
function keepIds(roster: Roster, earlier: Roster): void {
  const { status, probability, name, contact } = roster.roles;
  const whole = roster.columns.filter((heading) => !status.includes(heading) && heading !== probability);
  const kept = new Map<Person, string>();
  for (const headings of [whole, [...name, ...contact], name]) {
    const columns = headings
      .map((heading) => ({ known: findColumn(earlier.columns, heading), row: roster.columns.indexOf(heading) }))
      .filter(({ known }) => known >= 0);
    const claimed = new Set(kept.values());
    const rows = roster.people.filter((person) => !kept.has(person));
    const pairs = pairByContent(
      earlier.people.filter(({ id }) => !claimed.has(id)),
      rows,
      columns,
    );
    pairs.forEach((match, index) => match && kept.set(rows[index], match.id));
  }
  // Where rows have no names, one that was edited in place is still the same person.
  const taken = new Set(name.length > 0 ? earlier.people.map(({ id }) => id) : kept.values());
  for (const person of roster.people) {
    let id = person.id;
    for (let copy = 2; taken.has(id); copy++) id = `${person.id}-${copy}`;
    person.id = kept.get(person) ?? id;
    taken.add(person.id);
  }
}

/** Completes a newer roster with what only the earlier one knows: its panel, if the newer one names none. */
export function carryOver(roster: Roster, earlier: Roster): void {
  if (roster.roles.id === null) keepIds(roster, earlier);
  if (roster.people.some(({ standing }) => standing === 'panel')) return;
  const saysNothing = roster.roles.status.length === 0;
  const pairs = pairById(
    earlier.people,
    roster.people.map(({ id }) => id),
    () => false,
  );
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
  for (const person of earlier.people.filter(({ standing }) => standing === 'panel')) {
    roster.people.push({ ...person, cells: positions.map((position) => person.cells[position] ?? '') });
  }
}
