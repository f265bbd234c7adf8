import type { Roster } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { didYouMean, quote } from '../../../src-shared/language/phrases.ts';
import { isWithin, readBand } from '../../../src-shared/reading/bands.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import type { Finding } from '../causes.ts';
import type { PeopleRole, PeopleSheet } from '../layout/people-sheets.ts';
import { placeOn } from '../layout/sheet.ts';
import { findColumn, isBlank, matchKey } from '../match-key.ts';
import { nearest } from '../suggest.ts';
import { bandsBehind } from '../values/date-bands.ts';
import { reportSharedId } from './entries.ts';
import type { Entry } from './entries.ts';
import { claimId, pairByContent, pairById } from './identify.ts';
import { statusOf, statusRole } from './status.ts';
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
    if (matchKey(known) === matchKey(given) || bandsBehind(known).length + bandsBehind(given).length > 0) return false;
    // An exported list has the band where the roster has the number.
    const [a, b] = [known, given].map(readBand);
    return !(a && b && (isWithin(a, b) || isWithin(b, a)));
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
  // Without ids, only a whole roster can hold the same people again: a panel and its pool have nobody in common.
  const whole = isPart
    ? known.members.filter(({ origin, listings }) => origin === 'people' && !(table.role === 'panel' && listings.pool))
    : [];
  const telling = shared.filter(({ row }) => ![...STATUS_ROLES, 'probability', 'id'].includes(table.roles[row]));
  const pairs = pairByContent(whole, entries, telling);
  // Where rows are only profiles, some would agree by chance even if the panel is not in the roster at all.
  const onlyProfiles = telling.every(({ row }) => table.roles[row] === 'feature');
  return onlyProfiles && !pairs.every(Boolean) ? [] : pairs;
}

/** Whether a sheet only says who is meant, with nothing by which a new person could be described. */
function onlyPointsAtPeople({ roles, members }: Gathering, table: PeopleSheet, positions: number[]): boolean {
  const describing = roles.includes('feature') ? 'feature' : 'detail';
  const describes = positions.some((position) => roles[position] === describing);
  return table.role !== 'people' && members.length > 0 && roles.includes(describing) && !describes;
}

/** Reports the rows of such a sheet that point at nobody. */
function unknownPeople(known: Gathering, table: PeopleSheet, rows: Entry[], positions: number[]): Finding[] {
  const unrelated = positions.every((position) => position >= known.columns.length);
  if (unrelated && table.headings.length > 1 && !table.roles.includes('id')) {
    const message = msg('This sheet has no column in common with the roster. Give it a header row, with an id column.');
    return [error('missing-column', message, placeOn(table.sheet, table.headerRow))];
  }
  const ids = known.members.map(({ id }) => id);
  // Another number is another person.
  const digitsOf = (id: string): string => id.replace(/\D/g, '').replace(/^0+/, '');
  return rows.map(({ id, cells, place }, index) => {
    const name = id ?? cells.join(' ');
    const suggestion =
      index < MOST_SUGGESTIONS
        ? nearest(
            name,
            ids.filter((other) => digitsOf(other) === digitsOf(name)),
          )
        : null;
    const advice = didYouMean(suggestion) ?? msg('Correct this row, or add the person to the roster.');
    const cause = msg('Some people on this list are not in the roster. Correct their rows, or add them to the roster.');
    const wording = sentences(msg('{person} is not in the roster.', { person: quote(name) }), advice);
    return { severity: 'error', code: 'unknown-person', wording, ...place, cause };
  });
}

/** A part of the roster may repeat its people; two lists that stand side by side may not give one id to two people. */
function reportRepeat(
  member: Member,
  entry: Entry,
  table: PeopleSheet,
  positions: number[],
  problems: Finding[],
): void {
  const differs = contradiction(member, entry, table, positions);
  if (table.role === 'people' || (differs >= 0 && member.origin !== 'people')) {
    reportSharedId([member, entry], differs < 0, problems);
  } else if (differs >= 0) {
    const wording = msg('This row has {cell}, but the roster has {other} for the same person. The roster’s was used.', {
      cell: quote(entry.cells[differs]),
      other: quote(member.cells[positions[differs]]),
    });
    const cause = msg('This sheet and the roster say different things of the same people. The roster’s were used.');
    problems.push({
      severity: 'warning',
      code: 'sheets-disagree',
      wording,
      ...entry.place,
      column: table.headings[differs],
      cause,
    });
  }
}

/** Adds a sheet: its people are recognised among those gathered so far, or join them. */
export function gather(gathering: Gathering, table: PeopleSheet, entries: Entry[], problems: Finding[]): void {
  const { members, columns, roles } = gathering;
  const known = { columns: [...columns], roles: [...roles], members: [...members] };
  const isFirst = members.length === 0;
  const positions = joinColumns(gathering, table);
  const pairs = isFirst ? [] : recognise(known, table, entries, positions);
  const addsPeople = !onlyPointsAtPeople(known, table, positions);
  const taken = new Set(members.map(({ id }) => id));

  const admit = ({ id, status, place }: Entry): Member => {
    // Row numbers repeat from sheet to sheet, so only the first sheet's serve as they are.
    const own = id ?? (isFirst ? String(place.row) : `${table.role}-${place.row}`);
    const member = {
      id: isFirst ? own : claimId(own, taken),
      cells: [],
      status,
      place,
      origin: table.role,
      listings: {},
    };
    members.push(member);
    return member;
  };
  const strangers: Entry[] = [];
  entries.forEach((entry, index) => {
    const recognised = pairs[index];
    if (recognised) reportRepeat(recognised, entry, table, positions, problems);
    else if (!addsPeople) return strangers.push(entry);
    const { cells, listings } = recognised ?? admit(entry);
    listings[table.role] = entry.status;
    positions.forEach((position, from) => {
      if (!cells[position]?.trim()) cells[position] = entry.cells[from];
    });
  });
  if (strangers.length > 0)
    for (const problem of unknownPeople(known, table, strangers, positions)) problems.push(problem);
  for (const { cells } of members) {
    for (let position = 0; position < columns.length; position++) cells[position] ??= '';
  }
}
