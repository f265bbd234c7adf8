import type { ColumnRoles, Person, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quoteAll } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ReadingChoices } from '../../../src-shared/reading/reading.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { aboutAll } from '../causes.ts';
import type { Finding } from '../causes.ts';
import type { PeopleRole, PeopleSheet } from '../layout/people-sheets.ts';
import { findColumn, wordKey } from '../match-key.ts';
import { unknownColumn } from '../suggest.ts';
import { valueMapper } from '../values/repair.ts';
import { carryOver } from './carry-over.ts';
import { readEntries } from './entries.ts';
import type { Findings } from './entries.ts';
import { gather, gatheringOf } from './gather.ts';
import type { Gathering } from './gather.ts';
import { settleStandings } from './standings.ts';
import { meaningOf } from './status.ts';

/** The fullest lists come first: they set the columns, and the others are recognised in them. */
const ORDER: PeopleRole[] = ['people', 'pool', 'left-out', 'panel', 'alternates', 'dropped'];

interface Sources {
  sheets: PeopleSheet[];
  earlier: Roster | null;
  features: string[];
  choices: ReadingChoices;
}

/** Given names before family names, and a full name without its parts. */
function nameColumns(headings: string[]): string[] {
  const isGiven = (heading: string): boolean => /^(first|given|fore|vor|pre)|^nombre$/.test(wordKey(heading));
  const isFamily = (heading: string): boolean => /^(last|famil|sur|nach|apellido)/.test(wordKey(heading));
  const full = headings.find((heading) => /^full|complet/.test(wordKey(heading)));
  if (full) return [full];
  const [given, family] = [headings.filter(isGiven), headings.filter(isFamily)];
  if (given.length > 0 && family.length > 0) return [...given, ...family];
  return [...given, ...headings.filter((heading) => !isGiven(heading))];
}

function columnRoles({ columns, roles }: Gathering): ColumnRoles {
  const having = (...wanted: ColumnRole[]): string[] =>
    columns.filter((_, position) => wanted.includes(roles[position]));
  return {
    id: having('id')[0] ?? null,
    status: having(...STATUS_ROLES),
    probability: having('probability')[0] ?? null,
    household: [],
    name: nameColumns(having('name')),
    contact: having('contact'),
  };
}

function householdColumns(columns: string[], { sheets, earlier, choices }: Sources, problems: Finding[]): string[] {
  const noted = sheets.map(({ sheet }) => sheet.notes?.household).find((household) => household?.length);
  const wanted = choices.household ?? noted ?? earlier?.roles.household ?? [];
  const found = wanted.flatMap((heading) => {
    const position = findColumn(columns, heading);
    if (position >= 0) return [columns[position]];
    const problem = unknownColumn(heading, 'to tell households by', columns);
    problems.push(choices.household ? problem : { ...problem, severity: 'warning' });
    return [];
  });
  // Part of an address would make a household of a whole street.
  return found.length === wanted.length ? [...new Set(found)] : [];
}

function leftOutWarning({ columns, roles }: Gathering, people: Person[]): Problem {
  const saying = columns.filter(
    (_, at) => STATUS_ROLES.includes(roles[at]) && people.some(({ cells }) => meaningOf(roles[at], cells[at])?.leftOut),
  );

  const message =
    saying.length > 0
      ? msg(
          '{count, plural, one {# person is} other {# people are}} left out, being marked as withdrawn, not eligible or the like under {columns}.',
          { count: people.length, columns: quoteAll(saying, 'or') },
        )
      : msg(
          '{count, plural, one {# person is} other {# people are}} left out, being marked as withdrawn, not eligible or the like.',
          { count: people.length },
        );
  return aboutAll(warning('left-out', message), people);
}

/** The roster that these sheets make, by themselves or added to an earlier one. Null if there is neither. */
export function readPeople(sources: Sources, findings: Findings): Roster | null {
  const { earlier, features, choices } = sources;
  // Headings alone, as on a template, do not empty an assembly.
  const given = !earlier || sources.sheets.some(({ rows }) => rows.length > 0) ? sources.sheets : [];
  const sheets = ORDER.flatMap((role) => given.filter((sheet) => sheet.role === role));
  if (sheets.length === 0 && !earlier) return null;
  const has = (role: PeopleRole): boolean => sheets.some((sheet) => sheet.role === role);
  const replaces = has('people') || has('pool');
  const gathering: Gathering =
    earlier && !replaces ? gatheringOf(earlier, features) : { columns: [], roles: [], members: [] };
  // Answers stay as they were typed: a feature's mappings go into its own column of groups.
  const mappings = (choices.mappings ?? []).filter(({ column }) => findColumn(features, column) < 0);
  const applyMappings = valueMapper(gathering.columns, mappings);
  for (const { cells } of gathering.members) applyMappings(cells);
  for (const sheet of sheets) {
    gather(gathering, sheet, readEntries(sheet, mappings, findings), findings.problems);
  }

  const { columns, members } = gathering;
  const people = settleStandings(members, findings.problems);
  const roster: Roster = { columns, roles: columnRoles(gathering), people };
  roster.roles.household = householdColumns(columns, sources, findings.problems);
  const justRead = people.filter((_, index) => Object.keys(members[index].listings).length > 0);
  const leftOut = justRead.filter(({ standing }) => standing === 'left-out');
  if (leftOut.length > 0) findings.problems.push(leftOutWarning(gathering, leftOut));
  if (earlier && replaces) carryOver(roster, earlier);
  return roster;
}
