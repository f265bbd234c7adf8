import type { Group, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { panelSizes } from '../../../src-shared/quotas.ts';
import type { SheetRole } from '../../../src-shared/reading/reading.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { findColumn, matchKey } from '../match-key.ts';
import { statusReader } from '../people/status.ts';
import { isMoreOf, isSetAside, nameHint, outputNumber } from '../words/name-hints.ts';
import type { PeopleTable } from './people-table.ts';
import { placeOn } from './sheet.ts';

export type PeopleRole = Exclude<SheetRole, 'quotas' | 'lookup' | 'ignored'>;

export interface PeopleSheet extends PeopleTable {
  role: PeopleRole;
}

interface Setting {
  groups: Group[];
  earlier: Roster | null;
  /** Its tabs may be assemblies of their own, so they are never joined. */
  past: boolean;
  problems: Problem[];
}

function isPeopleRole(role: SheetRole | null | undefined): role is PeopleRole {
  return Boolean(role) && role !== 'quotas' && role !== 'lookup' && role !== 'ignored';
}

/** How much a table looks like a list of people; 0 if not at all. */
export function likeness(table: PeopleTable): number {
  const meaningful = new Set(table.roles.filter((role) => role !== 'feature' && role !== 'detail'));
  return 2 * table.features + meaningful.size + (meaningful.has('id') ? 1 : 0);
}

/** With no heading that means anything, a small table beside others is more likely a note than a roster. */
function isSizeable({ sheet, headings, rows }: PeopleTable, tables: PeopleTable[]): boolean {
  const isOnly = tables.every((other) => other.sheet === sheet || nameHint(other.sheet.meant) === 'ignored');
  return headings.length > 1 && !sheet.block && (rows.length >= 10 || isOnly);
}

/** How many of its rows say of themselves that they are on the panel. */
function panelistsByStatus(table: PeopleTable): number {
  const read = statusReader(table.roles);
  return table.rows.filter(({ cells }) => read(cells).panel).length;
}

function passOver(table: PeopleTable, used: PeopleTable, problems: Problem[]): void {
  if (table.rows.length === 0) return;
  const message = msg('This sheet lists people too, but {sheet} was used instead. Check that it is the right one.', {
    sheet: quote(used.sheet.name),
  });
  problems.push(warning('unused-sheet', message, placeOn(table.sheet)));
}

/** Selection tools add numbered tabs at each draw. The organiser's own plain tab comes first, then the latest. */
function latestDraw(tabs: PeopleSheet[], problems: Problem[]): PeopleSheet[] {
  const rank = ({ sheet, rows }: PeopleSheet): number => {
    if (rows.length === 0) return -2;
    if (/confirm|besta|attended/i.test(sheet.meant) && !/selected|panel/i.test(sheet.meant)) return -1.5;
    return /^original selected$/i.test(sheet.meant) ? -1 : (outputNumber(sheet.meant) ?? Number.MAX_VALUE);
  };
  const [best, ...others] = tabs.toSorted(
    (a, b) => Number(a.sheet.hidden) - Number(b.sheet.hidden) || rank(b) - rank(a),
  );
  for (const other of others) passOver(other, best, problems);
  return best ? [best] : [];
}

function cellsUnder({ roles, rows }: PeopleTable, role: ColumnRole): string[] {
  const positions = roles.flatMap((other, at) => (other === role ? [at] : []));
  return positions.length === 0 ? [] : rows.map(({ cells }) => matchKey(positions.map((at) => cells[at]).join(' ')));
}

/** Whether a tab lists other volunteers, such as those who answered on paper, and is no copy or part of these lists. */
function continues(table: PeopleTable, lists: PeopleTable[]): boolean {
  const { sheet, rows, headings, features } = table;
  const [main] = lists;
  const shared = headings.filter((heading) => findColumn(main.headings, heading) >= 0).length;
  const isAlike = features > 0 ? features >= main.features : main.features === 0 && shared > main.headings.length / 2;
  if (!isAlike || rows.length === 0 || sheet.hidden || !isMoreOf(sheet.meant, main.sheet.meant)) return false;
  const overlaps = (['id', 'name', 'contact'] as const).flatMap((role) => {
    const [own, known] = [cellsUnder(table, role), new Set(lists.flatMap((list) => cellsUnder(list, role)))];
    return own.length > 0 && known.size > 0 ? [own.filter((key) => key !== '' && known.has(key)).length] : [];
  });
  return overlaps.length > 0 && Math.max(...overlaps) < rows.length / 2;
}

/** The roles that one file's tabs have by their names, with its main list as `people`. */
function rolesInFile(tables: PeopleTable[], { problems, past }: Setting): PeopleSheet[] {
  const { purpose, file } = tables[0].sheet;
  const hintOf = ({ sheet }: PeopleTable): SheetRole | null => (sheet.tab === null ? null : nameHint(sheet.meant));
  const named = (role: PeopleRole): PeopleSheet[] =>
    tables
      .filter(
        (table) => hintOf(table) === role && (likeness(table) > 0 || table.headings.length > 2) && !table.sheet.block,
      )
      .map((table) => ({ ...table, role }));
  const merit = (table: PeopleTable): number =>
    (table.rows.length > 0 ? 1e12 : 0) +
    (table.sheet.hidden ? 0 : 1e11) +
    table.features * 1e9 +
    (hintOf(table) === 'people' ? 1e8 : 0) +
    Math.min(likeness(table), 2) * 1e6 +
    table.rows.length;
  const [main, ...others] = tables
    .filter((table) => !isPeopleRole(hintOf(table)) || hintOf(table) === 'people')
    .filter((table) => hintOf(table) !== 'ignored' || table.features > 0 || tables.length === 1)
    .filter((table) => likeness(table) > 0 || purpose === 'panel' || isSizeable(table, tables))
    .filter((table) => !table.sheet.block || likeness(table) > 1)
    .sort((a, b) => merit(b) - merit(a));

  const panel = latestDraw(named('panel'), problems);
  if (purpose === 'panel') return panel.length > 0 || !main ? panel : [{ ...main, role: 'panel' }];
  const parts = [
    ...panel,
    ...latestDraw(named('pool'), problems),
    ...(['alternates', 'dropped', 'left-out'] as const).flatMap(named),
  ];
  const richest = Math.max(0, ...parts.map(({ features }) => features));
  if (
    !main ||
    (parts.length > 0 &&
      (main.features < richest || likeness(main) < 2 || (richest > 0 && isSetAside(main.sheet.meant))))
  )
    return parts;
  const lists = [main];
  for (const other of others.filter((table) => likeness(table) > 1)) {
    if (!past && continues(other, lists)) {
      lists.push(other);
      const message = msg(
        'This sheet lists {count, plural, one {# more person} other {# more people}}, who were read together with those of {sheet}. Check that they belong there.',
        { count: other.rows.length, sheet: quote(main.sheet.name) },
      );
      problems.push(warning('joined-sheets', message, placeOn(other.sheet)));
    } else if (likeness(other) >= likeness(main)) passOver(other, main, problems);
  }
  const byFileName = purpose === 'any' && parts.length === 0 && hintOf(main) === null ? nameHint(file) : null;
  const role = isPeopleRole(byFileName) ? byFileName : 'people';
  return [...tables.filter((table) => lists.includes(table)).map((table) => ({ ...table, role })), ...parts];
}

/** A name can mislead. The only list is the whole roster if it marks its own panelists, or is far too long for a panel. */
function promoteOnlyList(sheets: PeopleSheet[], { groups, earlier }: Setting): void {
  const [only] = sheets;
  if (sheets.length !== 1 || only.role === 'pool' || only.sheet.purpose === 'panel' || only.sheet.choice.role) return;
  const marked = panelistsByStatus(only);
  const mixed = marked > 0 && marked < only.rows.length && (!earlier || marked < only.rows.length / 2);
  const implausible = only.role === 'panel' ? only.rows.length > 2 * panelSizes(groups).most : !earlier;
  if (mixed || implausible) only.role = 'people';
}

/** Among lists with no telling name, the panel is the short one: part of another list, or of the quotas' size. */
function guessPanel(sheets: PeopleSheet[], { groups, earlier, problems }: Setting): void {
  if (sheets.some(({ role }) => role === 'panel')) return;
  const lists = sheets.filter(({ role }) => role === 'people' || role === 'pool');
  const [short, ...rest] = lists.toSorted((a, b) => a.rows.length - b.rows.length);
  // A tab that was joined to another is more of the same.
  if (
    short?.role === 'people' &&
    rest.some(({ role, sheet }) => role === 'people' && sheet.fileIndex === short.sheet.fileIndex && !sheet.choice.role)
  )
    return;
  if (short?.role !== 'people' || short.sheet.choice.role || short.rows.length === 0) return;
  const { sheet, rows, roles, headings } = short;
  if (sheet.purpose !== 'any' && !rest.some((table) => table.sheet.fileIndex === sheet.fileIndex)) return;
  if (rest.some((table) => panelistsByStatus(table) > 0)) return;
  const marked = panelistsByStatus(short);
  if (marked > 0 && (rest.length > 0 || marked < rows.length)) return;

  const id = roles.indexOf('id');
  const otherIds = rest.flatMap((table) => table.rows.map(({ cells }) => cells[table.roles.indexOf('id')]?.trim()));
  const known = new Set(rest.length > 0 ? otherIds : (earlier?.people ?? []).map((person) => person.id));
  const longest = rest.length > 0 ? Math.max(...rest.map((table) => table.rows.length)) : known.size;
  if (rows.length >= longest) return;
  const within = id >= 0 && rows.filter(({ cells }) => known.has(cells[id].trim())).length > rows.length / 2;
  const { least, most } = panelSizes(groups);
  const fits = groups.length > 0 && rows.length >= least * 0.8 && rows.length <= most * 1.2;
  const columns = rest[0]?.headings ?? earlier?.columns ?? [];
  const bare = headings.length <= 3 && short.features === 0 && columns.length > headings.length;
  const sameColumns = headings.every((heading) => findColumn(columns, heading) >= 0);
  const isPanel = within ? bare || fits || (rest.length > 0 && rows.length < longest / 2) : fits && sameColumns;
  if (!isPanel) return;
  short.role = 'panel';
  // With no ids in common the longer list is the rest of the pool, and nobody in it is to be matched with the panel.
  if (!within && id >= 0) for (const table of rest) table.role = 'pool';
  if (within && bare) return;
  const message = msg(
    'This list of {count, plural, one {# person} other {# people}} was taken to be the panel. Check that it is.',
    { count: rows.length },
  );
  problems.push(warning('guessed-panel', message, placeOn(sheet)));
}

/** Decides which tables list people, and what being on each of them means. */
export function choosePeopleSheets(tables: PeopleTable[], setting: Setting): PeopleSheet[] {
  const chosen = tables.flatMap((table) => {
    const { role } = table.sheet.choice;
    return isPeopleRole(role) ? [{ ...table, role }] : [];
  });
  const open = tables.filter(
    ({ sheet }) => sheet.choice.role === undefined && sheet.purpose !== 'quotas' && sheet.purpose !== 'lookup',
  );
  const found = [...Map.groupBy(open, ({ sheet }) => sheet.fileIndex).values()].flatMap((file) =>
    rolesInFile(file, setting),
  );
  const sheets = [...chosen, ...found];
  if (sheets.some(({ sheet }) => sheet.purpose === 'panel')) {
    // A file given as the panel overrides the roster's own panel tab, whose people remain in the roster.
    for (const table of found) if (table.role === 'panel' && table.sheet.purpose !== 'panel') table.role = 'pool';
  }
  promoteOnlyList(sheets, setting);
  guessPanel(sheets, setting);
  return sheets;
}
