import type { ColumnRoles } from '../../../src-shared/assembly.ts';
import type { ColumnRole } from '../../../src-shared/reading.ts';
import { countFilled } from '../files/grid.ts';
import type { Row } from '../files/grid.ts';
import { findColumn, isBlank, matchKey, wordKey } from '../match-key.ts';
import { ID_HEADINGS, isKnownHeading, peopleHeading, POSSIBLE_ID, PREFERRED_STATUS } from './headings.ts';
import { separateNotes, usualWidth } from './notes.ts';
import type { Sheet } from './sheet.ts';
import { assignRoles, cutTable, HEADER_SEARCH } from './table.ts';
import type { Table } from './table.ts';

const SINGLE: ColumnRole[] = ['id', 'status', 'probability'];

export interface PeopleTable extends Table {
  /** Rows that were passed over, though they might be people. */
  doubtful: Row[];
}

/** What is known of the roster before its sheets are read. */
export interface Expectations {
  /** The columns that the quotas name. */
  features: string[];
  earlierRoles?: ColumnRoles;
  /** Whether a text is somebody's id, as far as can be told yet. */
  isId: (text: string) => boolean;
}

/** The first row as wide as the table, unless a later one holds more headings that mean something. */
function findHeader({ rows }: Sheet, { features, isId }: Expectations): number {
  const top = rows.slice(0, HEADER_SEARCH);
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
  const convincing = known[best] >= 2 || top[best].cells.some((cell) => peopleHeading(cell) === 'id');
  if (convincing && known[best] > known[firstWide]) return top[best].row;
  const [first] = top[0].cells;
  const bareList =
    known[best] === 0 && top.every(({ cells }) => cells.length === 1) && (/^\S*\d\S*$/.test(first) || isId(first));
  return bareList ? 0 : top[firstWide].row;
}

function findId({ headings, rows, roles }: Table): number {
  const free = headings.map((heading, position) => (roles[position] === 'feature' ? '' : wordKey(heading)));
  const having = (pattern: RegExp): number[] => free.flatMap((key, position) => (pattern.test(key) ? [position] : []));
  const variety = (position: number): number =>
    new Set(rows.map(({ cells }) => cells[position].trim()).filter(Boolean)).size;
  const named = ID_HEADINGS.flatMap(having);
  // A column that is blank or repeats itself throughout is no id, whatever it is called; a few faults are reported.
  const sound = named.find((position) => variety(position) >= rows.length * 0.8);
  const faulty = named.find(
    (position) => variety(position) > (wordKey(headings[position]) === 'code' ? rows.length / 2 : 0),
  );
  return sound ?? faulty ?? having(POSSIBLE_ID).find((position) => variety(position) === rows.length) ?? -1;
}

function findRoles(table: Table, features: string[]): void {
  const { headings, roles, rows } = table;
  for (const position of features.map((feature) => findColumn(headings, feature))) {
    if (position >= 0) roles[position] = 'feature';
  }
  const preferred = headings.some((heading) => PREFERRED_STATUS.test(wordKey(heading)));
  headings.forEach((heading, position) => {
    const role = peopleHeading(heading);
    if (roles[position] === 'feature' || role === 'id' || (SINGLE.includes(role) && roles.includes(role))) return;
    if (role === 'status' && preferred && !PREFERRED_STATUS.test(wordKey(heading))) return;
    if (role === 'probability' && rows.every(({ cells }) => isBlank(cells[position]))) return;
    roles[position] = role;
  });
  const id = findId(table);
  if (id >= 0) roles[id] = 'id';
}

/** The sheet read as people, without the notes and totals around them. */
export function peopleTable(sheet: Sheet, expectations: Expectations): PeopleTable {
  const { features, earlierRoles } = expectations;
  const table = cutTable(sheet, sheet.choice.headerRow ?? findHeader(sheet, expectations));
  findRoles(table, features);
  for (const role of ['id', 'probability'] as const) {
    const heading = earlierRoles?.[role];
    if (heading) assignRoles(table, [{ heading, role }], SINGLE);
  }
  const noted = (sheet.notes?.roles ?? []).filter(
    ({ heading, role }) => role !== 'detail' || table.roles[table.headings.indexOf(heading)] !== 'feature',
  );
  assignRoles(table, [...noted, ...(sheet.choice.columns ?? [])], SINGLE);
  // On Understudy's own sheets a row with an id is a person, however little is known of them.
  const { people, doubtful } = separateNotes(table, sheet.notes !== null);
  return { ...table, rows: people, doubtful };
}
