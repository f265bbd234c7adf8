import type { Group, Roster } from '../../../src-shared/assembly.ts';
import { STATUS_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ColumnRole, ReadingRules } from '../../../src-shared/reading/rules.ts';
import { countFilled } from '../files/grid.ts';
import type { Row } from '../files/grid.ts';
import { findColumn, matchKey, wordKey } from '../match-key.ts';
import { isOnlySignedUp, meaningOf, STATUS_WORDS } from '../people/status.ts';
import { suggest } from '../suggest.ts';
import { featuresOf } from '../values/features.ts';
import {
  ID_HEADINGS,
  isKnownHeading,
  mayNameAnId,
  namesABirth,
  peopleHeading,
  personalQuestion,
  PREFERRED_STATUS,
  usualHeading,
} from '../words/headings.ts';
import { isMissing, yesOrNo } from '../words/vocabulary.ts';
import { dropExtraHeaders, holdsImportIds } from './extra-headers.ts';
import { separateNotes, usualWidth } from './notes.ts';
import type { Sheet } from './sheet.ts';
import { assignRoles, cutTable, filledCells, HEADER_SEARCH } from './table.ts';
import type { Table } from './table.ts';

const SINGLE: ColumnRole[] = ['id', 'status', 'probability'];

export interface PeopleTable extends Table {
  /** Rows that were passed over, though they might be people. */
  doubtful: Row[];
  /** The questions in full, by heading, where a survey tool gives them in a row of their own. */
  labels: Map<string, string>;
  /** How many features it has a column for, under their names or not. */
  features: number;
}

/** What is known of the roster before its sheets are read. */
export interface Expectations {
  /** The columns that the quotas name, and those said to hold their answers. */
  features: string[];
  groups: Group[];
  earlier: Roster | null;
  columnRoles: ReadingRules['columnRoles'];
  /** It is a past assembly, in which those who withdrew are the dropouts. */
  past: boolean;
  /** Whether a text is somebody's id, as far as can be told yet. */
  isId: (text: string) => boolean;
}

/** The first row as wide as the table, unless a later one holds more headings that mean something. */
export function findHeader({ rows }: Sheet, { features, isId }: Pick<Expectations, 'features' | 'isId'>): number {
  const top = rows.slice(0, HEADER_SEARCH);
  const codes = top.findIndex(holdsImportIds);
  if (codes >= 2) return top[codes - 2].row;
  const widths = rows.slice(0, 4 * HEADER_SEARCH).map(({ cells }) => countFilled(cells));
  const usual = usualWidth(widths);
  const featureKeys = new Set(features.map(matchKey));
  const known = top.map(
    ({ cells }) => new Set(cells.filter((cell) => featureKeys.has(matchKey(cell)) || isKnownHeading(cell))).size,
  );
  const firstWide = Math.max(
    0,
    widths.slice(0, HEADER_SEARCH).findIndex((width) => width > usual * 0.6),
  );
  const best = known.indexOf(Math.max(...known));
  const convincing = known[best] >= 2 || top[best].cells.some((cell) => usualHeading(cell) === 'id');
  if (convincing && known[best] > known[firstWide]) return top[best].row;
  const [first] = top[0].cells;
  const bareList =
    known[best] === 0 && top.every(({ cells }) => cells.length === 1) && (/^\S*\d\S*$/.test(first) || isId(first));
  return bareList ? 0 : top[firstWide].row;
}

function findId({ headings, rows, roles }: Table, earlier: Roster | null): number {
  const free = headings.map((heading, position) => (roles[position] === 'feature' ? '' : wordKey(heading)));
  const having = (pattern: RegExp): number[] => free.flatMap((key, position) => (pattern.test(key) ? [position] : []));
  const variety = (position: number): number =>
    new Set(rows.map(({ cells }) => cells[position].trim()).filter(Boolean)).size;
  const named = ID_HEADINGS.flatMap(having);
  // A column that is blank or repeats itself throughout is no id, whatever it is called; a few faults are reported.
  const sound = named.find((position) => variety(position) >= rows.length * 0.8);
  if (sound !== undefined) return sound;
  const faulty = named.find(
    (position) => variety(position) > (wordKey(headings[position]) === 'code' ? rows.length / 2 : 0),
  );
  // People who are known by their row numbers keep them: marks and choices go by id.
  const wasNoId = (heading: string): boolean => earlier?.roles.id === null && earlier.columns.includes(heading);
  const possible = headings.findIndex(
    (heading, at) => roles[at] === 'detail' && mayNameAnId(heading) && !wasNoId(heading) && variety(at) === rows.length,
  );
  return faulty ?? possible;
}

/** Whether the cells bear out what a heading says of people's standing. Other programs have a Status of their own. */
function holdsStandings({ rows }: Table, position: number, role: ColumnRole, heading: string): boolean {
  const cells = [...new Set(filledCells(rows, position, Infinity))].filter((cell) => !isMissing(cell));
  const known = cells.filter((cell) => meaningOf(role, cell) !== null && !isOnlySignedUp(cell));
  if (usualHeading(heading) !== role) return known.length > 0 && (role !== 'status' || known.length === cells.length);
  const isSlip = (cell: string): boolean => suggest(cell, role === 'status' ? STATUS_WORDS : ['yes', 'no']) !== null;
  return cells.length === 0 || known.length > 0 || cells.slice(0, 50).some(isSlip);
}

function findRoles(table: Table, labels: Map<string, string>, { features, earlier, past }: Expectations): void {
  const { headings, roles, rows } = table;
  for (const position of features.map((feature) => findColumn(headings, feature))) {
    if (position >= 0) roles[position] = 'feature';
  }
  const preferred = headings.some((heading) => PREFERRED_STATUS.test(wordKey(heading)));
  const usualFirst = [...headings.keys()].sort(
    (a, b) => Number(usualHeading(headings[a]) === 'detail') - Number(usualHeading(headings[b]) === 'detail'),
  );
  for (const position of usualFirst.filter((at) => roles[at] !== 'feature')) {
    const heading = [headings[position], labels.get(headings[position]) ?? ''].find(
      (text) => peopleHeading(text) !== 'detail',
    );
    const role = heading
      ? peopleHeading(heading)
      : personalQuestion(labels.get(headings[position]) ?? headings[position], filledCells(rows, position, 20));
    if (role === 'id' || (SINGLE.includes(role) && roles.includes(role))) continue;
    if (role === 'status' && preferred && !PREFERRED_STATUS.test(wordKey(headings[position]))) continue;
    if (role === 'probability' && rows.every(({ cells }) => isMissing(cells[position]))) continue;
    if (STATUS_ROLES.includes(role) && !holdsStandings(table, position, role, heading ?? '')) continue;
    roles[position] = past && role === 'withdrawn' ? 'dropped' : role;
  }
  const id = findId(table, earlier);
  if (id >= 0) roles[id] = 'id';
}

/** Only to tell a list of people from other tables: which column gives which feature is settled later. */
function countFeatures({ headings, roles, rows }: Table, groups: Group[]): number {
  const details = headings.flatMap((heading, at) =>
    roles[at] === 'detail' ? [{ heading, cells: filledCells(rows, at, 20) }] : [],
  );
  const answered = featuresOf(groups, headings).filter(({ column, groupOf, isAge }) => {
    const answers = (cell: string): boolean =>
      groupOf(cell) !== undefined && yesOrNo(cell) === null && !/^\d+$/.test(cell);
    const holds = ({ heading, cells }: (typeof details)[number]): boolean =>
      (isAge && namesABirth(heading)) || cells.filter(answers).length > cells.length / 2;
    return column < 0 && details.some(holds);
  });
  return roles.filter((role) => role === 'feature').length + answered.length;
}

/** The sheet read as people, without the notes and totals around them. */
export function peopleTable(sheet: Sheet, expectations: Expectations): PeopleTable {
  const { groups, earlier, columnRoles = [] } = expectations;
  const table = cutTable(sheet, sheet.choice.headerRow ?? findHeader(sheet, expectations));
  const labels = sheet.notes ? new Map() : dropExtraHeaders(table);
  findRoles(table, labels, expectations);
  for (const role of ['id', 'probability'] as const) {
    const heading = earlier?.roles[role];
    if (heading) assignRoles({ ...table, told: new Set() }, [{ heading, role }], SINGLE);
  }
  const noted = (sheet.notes?.roles ?? []).filter(
    ({ heading, role }) => role !== 'detail' || table.roles[table.headings.indexOf(heading)] !== 'feature',
  );
  assignRoles(table, [...noted, ...columnRoles, ...(sheet.choice.columns ?? [])], SINGLE);
  // On Understudy's own sheets a row with an id is a person, however little is known of them.
  const { people, doubtful } = separateNotes(table, sheet.notes !== null);
  return { ...table, rows: people, doubtful, labels, features: countFeatures(table, groups) };
}
