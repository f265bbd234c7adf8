import { distance } from 'fastest-levenshtein';
import type { Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import type { Finding } from '../causes.ts';
import { addressColumns } from '../households.ts';
import { matchKey } from '../match-key.ts';
import { namer } from '../names.ts';
import { namesABirth } from '../words/headings.ts';
import { isMissing, wordsOf } from '../words/vocabulary.ts';

/** More people than this with one address or number have given an office's, or none. */
const MOST_SHARING = 12;
/** The rest is a country's code or a leading zero. */
const PHONE_DIGITS = 9;

/** A middle name, an initial or a slip apart. Housemates share their contact details and often a family name. */
function areAlike(a: string[], b: string[]): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length > 1 && short.every((word) => long.includes(word))) return true;
  const [first, other] = [a[0], b[0]];
  const isInitial = Math.min(first.length, other.length) === 1 && first[0] === other[0];
  if (short.length < 2 || (first !== other && !isInitial)) return short.length === 1 && short[0] === long[0];
  const [last, otherLast] = [a.at(-1) ?? '', b.at(-1) ?? ''];
  return last === otherLast || (!/\d/.test(last) && last.length > 3 && distance(last, otherLast) <= 1);
}

function handleOf(cell: string): string {
  if (cell.includes('@')) return cell.trim().toLowerCase();
  const digits = /\p{L}/u.test(cell) ? '' : cell.replace(/\D/g, '');
  return digits.length < 7 ? '' : digits.slice(-PHONE_DIGITS);
}

/** Pairs of rows that seem to be one person, the earlier first. */
export function findRepeats(roster: Roster, features: readonly string[]): [Person, Person][] {
  const { columns, roles } = roster;
  const people = roster.people.filter(({ standing, erased }) => standing !== 'left-out' && !erased);
  const positionsOf = (headings: readonly string[]): number[] =>
    headings.map((heading) => columns.indexOf(heading)).filter((at) => at >= 0);
  const [contacts, groups] = [positionsOf(roles.contact), positionsOf(features)];
  const births = positionsOf(
    columns.filter((heading) => namesABirth(heading) && !/country|place|year|land|ort|jahr/i.test(heading)),
  );
  const homes = positionsOf(addressColumns(roster));
  const nameOf = namer(roster);
  const hasName = (person: Person): boolean => nameOf(person) !== person.id && !isMissing(nameOf(person));
  const agree = (a: Person, b: Person, positions: number[]): boolean =>
    positions.every((at) => matchKey(a.cells[at]) === matchKey(b.cells[at]));
  const share = (a: Person, b: Person, positions: number[]): boolean =>
    positions.some((at) => !isMissing(a.cells[at])) && agree(a, b, positions);

  const earlierOf = new Map<Person, Person>();
  const pairUp = (keyOf: (person: Person) => string, areOne: (a: Person, b: Person) => boolean): void => {
    const seen = new Map<string, Person[]>();
    for (const person of people) {
      const key = keyOf(person);
      const before = seen.get(key);
      if (!before && key !== '') seen.set(key, [person]);
      if (!before || before.length > MOST_SHARING) continue;
      const earlier = earlierOf.get(person) ?? before.findLast((other) => areOne(other, person));
      if (earlier) earlierOf.set(person, earlier);
      before.push(person);
    }
  };
  for (const at of contacts) {
    pairUp(
      ({ cells }) => handleOf(cells[at]),
      (a, b) =>
        hasName(a) && hasName(b)
          ? areAlike(wordsOf(nameOf(a)).split(' '), wordsOf(nameOf(b)).split(' '))
          : a.cells[at].includes('@') || agree(a, b, groups),
    );
  }
  const isUnreachable = ({ cells }: Person): boolean => contacts.every((at) => handleOf(cells[at]) === '');
  if (roles.name.length > 0) {
    pairUp(
      (person) => nameOf(person).toLowerCase(),
      (a, b) =>
        hasName(a) &&
        (share(a, b, births) ||
          (agree(a, b, births) && share(a, b, homes)) ||
          ((isUnreachable(a) || isUnreachable(b)) &&
            /\s/.test(nameOf(a)) &&
            agree(a, b, [...groups, ...births, ...homes]))),
    );
  }
  return people.flatMap((person): [Person, Person][] => {
    const earlier = earlierOf.get(person);
    return earlier ? [[earlier, person]] : [];
  });
}

/** `settled`: the spare rows have been left out. */
export function repeatWarnings(roster: Roster, pairs: [Person, Person][], settled: boolean): Finding[] {
  const nameOf = namer(roster);
  const cause = settled
    ? msg('Some people seem to have signed up twice. One row of each is left out.')
    : msg('Some people seem to have signed up twice, and would have two chances of a seat. Keep one row of each.');
  return pairs.map(([{ place: first }, later]) => {
    const { place } = later;
    const sameSheet = first.file === place.file && first.sheet === place.sheet;
    const person = quote(nameOf(later));
    const [row, otherRow] = [first.row ?? 0, place.row ?? 0];
    const [sheet, otherSheet] = [quote(first.sheet ?? ''), quote(place.sheet ?? '')];
    const wording = settled
      ? sameSheet
        ? msg('{person} seems to have signed up twice, in rows {row} and {otherRow}. One of them is left out.', {
            person,
            row,
            otherRow,
          })
        : msg(
            '{person} seems to have signed up twice, in row {row} of {sheet} and row {otherRow} of {otherSheet}. One of them is left out.',
            { person, row, sheet, otherRow, otherSheet },
          )
      : sameSheet
        ? msg(
            '{person} seems to have signed up twice, in rows {row} and {otherRow}, and would have two chances of a seat. Keep one of them.',
            { person, row, otherRow },
          )
        : msg(
            '{person} seems to have signed up twice, in row {row} of {sheet} and row {otherRow} of {otherSheet}, and would have two chances of a seat. Keep one of them.',
            { person, row, sheet, otherRow, otherSheet },
          );

    const rows = sameSheet && first.row && place.row ? { rows: [first.row, place.row] } : {};
    return { severity: 'warning', code: 'duplicate-person', wording, ...place, ...rows, cause };
  });
}
