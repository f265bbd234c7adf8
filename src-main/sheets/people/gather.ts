import type { Roster } from '../../../src-shared/assembly.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ColumnRole } from '../../../src-shared/reading.ts';
import type { PeopleRole, PeopleSheet } from '../layout/people-sheets.ts';
import { placeOn } from '../layout/sheet.ts';
import { findColumn, isBlank, matchKey } from '../match-key.ts';
import { suggest } from '../suggest.ts';
import { bandsBehind } from '../values/date-bands.ts';
import { didYouMean, quoted } from '../wording.ts';
import { reportSharedId } from './entries.ts';
import type { Entry } from './entries.ts';
import { pairByContent, pairById } from './identify.ts';
import { STATUS_ROLES, statusOf, statusRole } from './status.ts';
import type { Status } from './status.ts';

/** One person, with what each kind of sheet that lists them says. */
export interface Member extends Entry {
  id: string;
  /** The kind of sheet that first listed them; `status` is from there. */
  origin: PeopleRole;
  listings: Partial<Record<PeopleRole, Status>>;
}

/** The people of several sheets, under one set of columns. */
export interface Gathering {
  columns: string[];
  roles: ColumnRole[];
  members: Member[];
}

/** Suggestions compare an id with every other, so only the first few unknown ids get one. */
const MOST_SUGGESTIONS = 20;

/** A stored roster, for sheets to be added to. */
export function gatheringOf({ columns, roles, people }: Roster, features: readonly string[]): Gathering {
  const roleOf = (heading: string): ColumnRole => {
    if (heading === roles.id) return 'id';
    if (heading === roles.probability) return 'probability';
    if (roles.status.includes(heading)) return statusRole(heading);
    if (roles.name.includes(heading)) return 'name';
    if (roles.contact.includes(heading)) return 'contact';
    return findColumn(features, heading) >= 0 ? 'feature' : 'detail';
  };
  const members = people.map((person): Member => {
    const { id, cells, place } = person;
    return { id, cells: [...cells], place, status: statusOf(person), origin: 'people', listings: {} };
  });
  return { columns: [...columns], roles: columns.map(roleOf), members };
}

/** For each of a sheet's columns, its position in the gathering, which gains those that it lacks. */
function joinColumns({ columns, roles }: Gathering, table: PeopleSheet): number[] {
  const before = [...columns];
  const exact = new Set(table.headings.map((heading) => before.indexOf(heading)));
  return table.headings.map((heading, index) => {
    const role = table.roles[index];
    const single = role === 'id' || role === 'probability';
    let position = findColumn(before, heading);
    if (position >= 0 && before[position] !== heading && exact.has(position)) position = -1;
    if (position < 0 && single) position = roles.indexOf(role);
    exact.add(position);
    if (position >= 0) {
      if (roles[position] === 'detail' && role !== 'id' && !(single && roles.includes(role))) roles[position] = role;
      return position;
    }
    roles.push(role === 'id' && before.length > 0 ? 'detail' : role);
    return columns.push(heading) - 1;
  });
}

/** The first feature or name in which a row contradicts what is known of a person; -1 if there is none. */
function contradiction(member: Member, { cells }: Entry, table: PeopleSheet, positions: number[]): number {
  return table.roles.findIndex((role, index) => {
    const [known, given] = [member.cells[positions[index]] ?? '', cells[index]];
    if ((role !== 'feature' && role !== 'name') || known === given || isBlank(known) || isBlank(given)) return false;
    return matchKey(known) !== matchKey(given) && bandsBehind(known).length + bandsBehind(given).length === 0;
  });
}

/** For each entry of a sheet, the person already gathered whom it is about. */
function recognise(
  known: Gathering,
  table: PeopleSheet,
  entries: Entry[],
  positions: number[],
): (Member | undefined)[] {
  const isPart = table.role !== 'people';
  const shared = positions
    .map((position, row) => ({ known: position, row }))
    .filter(({ known: position }) => position < known.columns.length);
  const byId = (ids: (string | null)[]): (Member | undefined)[] =>
    pairById(
      known.members,
      ids,
      (member, row) => isPart && !table.sheet.notes && contradiction(member, entries[row], table, positions) < 0,
    );

  if (table.roles.includes('id') && (known.roles.includes('id') || shared.length === 0)) {
    return byId(entries.map(({ id }) => id));
  }
  if (table.headings.length === 1 && shared.length === 0) return byId(entries.map(({ cells }) => cells[0].trim()));
  // Without ids only a whole roster can hold the same people again: a panel and its remaining pool have nobody in common.
  const whole = isPart
    ? known.members.filter(({ origin, listings }) => origin === 'people' && !(table.role === 'panel' && listings.pool))
    : [];
  const telling = shared.filter(({ row }) => ![...STATUS_ROLES, 'probability', 'id'].includes(table.roles[row]));
  const pairs = pairByContent(whole, entries, telling);
  // Where rows are only profiles, some would agree by chance even if the panel is not in the roster at all.
  const onlyProfiles = telling.every(({ row }) => table.roles[row] === 'feature');
  return onlyProfiles && !pairs.every(Boolean) ? [] : pairs;
}

function unknownPerson({ id, cells, place }: Entry, ids: string[]): Problem {
  const name = id ?? cells.join(' ');
  const advice = didYouMean(suggest(name, ids)) || ' Correct this row, or add the person to the roster.';
  return error('unknown-person', `${quoted(name)} is not in the roster.${advice}`, place);
}

/** Adds a sheet: its people are recognised among those gathered so far, or join them. */
export function gather(gathering: Gathering, table: PeopleSheet, entries: Entry[], problems: Problem[]): void {
  const { members, columns, roles } = gathering;
  const known = { columns: [...columns], roles: [...roles], members };
  const positions = joinColumns(gathering, table);
  const pairs = members.length > 0 ? recognise(known, table, entries, positions) : [];
  const ids = members.map(({ id }) => id);
  const taken = new Set(ids);
  const describing = known.roles.includes('feature') ? 'feature' : 'detail';
  const described = known.roles.flatMap((role, position) =>
    role === describing ? [positions.includes(position)] : [],
  );
  const onlyNamesPeople =
    table.role !== 'people' && members.length > 0 && described.length > 0 && !described.some(Boolean);
  if (
    onlyNamesPeople &&
    table.headings.length > 1 &&
    !table.roles.includes('id') &&
    positions.every((position) => position >= known.columns.length)
  ) {
    const message = 'This sheet has no column in common with the roster. Give it a header row, with an id column.';
    problems.push(error('missing-column', message, placeOn(table.sheet, table.headerRow)));
    entries = [];
  }
  const aligned = positions.every((position, index) => position === index);
  let unknown = 0;

  entries.forEach((entry, index) => {
    let member = pairs[index];
    if (!member && onlyNamesPeople) {
      problems.push(unknownPerson(entry, unknown++ < MOST_SUGGESTIONS ? ids : []));
      return;
    }
    if (member) {
      const differs = contradiction(member, entry, table, positions);
      const twoLists = table.role === 'people' || member.origin !== 'people';
      if (twoLists && (differs >= 0 || table.role === 'people')) reportSharedId([member, entry], differs < 0, problems);
      else if (differs >= 0) {
        const message =
          `This row has ${quoted(entry.cells[differs])}, but the roster has ` +
          `${quoted(member.cells[positions[differs]])} for the same person. The roster's was used.`;
        problems.push(warning('sheets-disagree', message, { ...entry.place, column: table.headings[differs] }));
      }
    } else {
      // Row numbers repeat from sheet to sheet, so only the first sheet's serve as they are.
      const own = entry.id ?? (ids.length > 0 ? `${table.role}-${entry.place.row}` : String(entry.place.row));
      let id = own;
      for (let copy = 2; taken.has(id); copy++) id = `${own}-${copy}`;
      if (ids.length > 0) taken.add(id);
      member = {
        id,
        cells: aligned ? entry.cells : [],
        status: entry.status,
        place: entry.place,
        origin: table.role,
        listings: {},
      };
      members.push(member);
    }
    member.listings[table.role] = entry.status;
    if (member.cells === entry.cells) return;
    for (const [from, position] of positions.entries()) {
      if (isBlank(member.cells[position] ?? '')) member.cells[position] = entry.cells[from];
    }
  });
  for (const { cells } of members) {
    for (let position = 0; position < columns.length; position++) cells[position] ??= '';
  }
}
