import type { Roster } from '../../src-shared/assembly.ts';
import { findColumn, isBlank, matchKey, wordKey } from './match-key.ts';
import { isMissing } from './words/vocabulary.ts';

const HOUSEHOLD_NUMBER = /^(household|haushalts?|foyer|menage|hogar)(id|no|nr|number|nummer|code|ref)$|^uprn$/;
const STREET = /address|street|strasse|anschrift|adresse|direccion|domicilio|^(addr\d?|rue|calle)$/;
const DOOR = /^(house|flat|apartment|unit|door|building)(no|number|name)$|^(flat|apartment|hausn(r|ummer)|piso)$/;
const POSTCODE = /post(al)?code|zip|postleitzahl|codepostal|codigopostal|eircode|^(plz|cp)$/;
const TOWN = /(city|town)$|^(ort|stadt|wohnort|ville|commune|ciudad|localidad|suburb)$/;
const NOT_A_HOME = /mail|^ip|web|electroni|correo|type$|country|state$/;

export function namesAPostcode(heading: string): boolean {
  return POSTCODE.test(wordKey(heading)) || /\b(plz|pcds?|pc[467]|outcode|outward)\b/i.test(heading);
}

/** The columns that together look like a home address. Empty if none does: a postcode alone is not a household. */
export function suggestHousehold({ columns, people }: Roster): string[] {
  const filled = columns.filter(
    (heading, position) => !NOT_A_HOME.test(wordKey(heading)) && people.some(({ cells }) => !isBlank(cells[position])),
  );
  const matching = (pattern: RegExp): string[] => filled.filter((heading) => pattern.test(wordKey(heading)));
  const [number] = matching(HOUSEHOLD_NUMBER);
  if (number) return [number];
  const districts = [...matching(POSTCODE), ...matching(TOWN).filter((heading) => !/ethni|electri/i.test(heading))];
  const [street] = matching(STREET).filter((heading) => !districts.includes(heading));
  if (!street) return [];
  return [...new Set([street, ...matching(DOOR), ...districts.slice(0, 1)])];
}

/** The columns that hold any part of an address. A town by itself is a group, and beside a street is not. */
export function addressColumns({ columns }: Roster): string[] {
  const matching = (...patterns: RegExp[]): string[] =>
    columns.filter((heading) => patterns.some((pattern) => pattern.test(wordKey(heading))));
  const towns = matching(STREET).some((heading) => !NOT_A_HOME.test(wordKey(heading))) ? matching(TOWN) : [];
  return [
    ...matching(HOUSEHOLD_NUMBER, STREET, DOOR, POSTCODE),
    ...towns.filter((town) => !/ethni|electri/i.test(town)),
  ];
}

/** What an envelope needs. A long heading may be a question about what to “address”, whose answers have no numbers. */
export function postalColumns(roster: Roster): string[] {
  const found = addressColumns(roster);
  return roster.columns.filter((heading, position) => {
    const key = wordKey(heading);
    if (!found.includes(heading) || NOT_A_HOME.test(key) || HOUSEHOLD_NUMBER.test(key)) return false;
    if (roster.roles.derived?.some(({ column }) => column === heading)) return false;
    const filled = roster.people.map(({ cells }) => cells[position]).filter((cell) => !isBlank(cell));
    const isQuestion = heading.split(/\s+/).length > 4 && STREET.test(key);
    return !isQuestion || 2 * filled.filter((cell) => /\d/.test(cell)).length > filled.length;
  });
}

/** For each person, a text that the members of a household share; null where all its columns are blank or n/a. */
export function householdKeys({ columns, roles, people }: Roster): (string | null)[] {
  const positions = roles.household.map((heading) => findColumn(columns, heading)).filter((position) => position >= 0);
  const keys = people.map(({ cells, erased }) => {
    const parts = positions.map((position) => (isMissing(cells[position]) ? '' : matchKey(cells[position])));
    return !erased && parts.some(Boolean) ? parts.join('\n') : null;
  });
  if (positions.length === 0 || !people.some(({ erased }) => erased?.household)) return keys;
  // Someone whose address was erased names a housemate instead. No other key holds a space.
  const byId = new Map(people.map(({ id }, index) => [id, keys[index]]));
  return people.map(({ erased }, index) =>
    erased?.household ? (byId.get(erased.household) ?? `with ${erased.household}`) : keys[index],
  );
}
