import type { Person, Roster } from '../../src-shared/assembly.ts';

/** Gives the name to show for a person: from the roster's name columns, or else their id. */
export function namer({ columns, roles }: Roster): (person: Person) => string {
  const positions = roles.name.map((heading) => columns.indexOf(heading)).filter((position) => position >= 0);
  return ({ id, cells }) =>
    positions
      .map((position) => cells[position].trim())
      .filter(Boolean)
      .join(' ') || id;
}
