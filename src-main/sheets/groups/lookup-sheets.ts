import type { Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { quoteAll } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ColumnRole, Lookup } from '../../../src-shared/reading/rules.ts';
import { findHeader } from '../layout/people-table.ts';
import { placeOn } from '../layout/sheet.ts';
import type { Sheet } from '../layout/sheet.ts';
import { assignRoles, cutTable, filledCells, HEADER_SEARCH, raggedRows, twinColumns } from '../layout/table.ts';
import type { Table } from '../layout/table.ts';
import { findColumn, isBlank, matchKey } from '../match-key.ts';
import { namesABirth, usualHeading } from '../words/headings.ts';
import { nameHint } from '../words/name-hints.ts';
import { lookupReader, packLookup } from './lookup.ts';
import { keyColumn } from './sources.ts';

const GLANCE = 300;
const OF_PEOPLE: ColumnRole[] = ['id', 'name', 'contact', 'status'];

/** The top of a list of people: of a sheet, or of the stored roster. */
interface List {
  headings: string[];
  rows: readonly { cells: string[] }[];
  /** How surely it lists people. */
  weight: number;
}

export interface LookupSheets {
  tables: Table[];
  lookups: Lookup[];
  others: Sheet[];
}

function glanceAt(sheet: Sheet, features: string[]): List & { headerRow: number } {
  const top = { ...sheet, rows: sheet.rows.slice(0, GLANCE) };
  const naming = top.rows
    .slice(0, HEADER_SEARCH)
    .find(
      ({ cells }) => cells.filter(Boolean).length > 1 && features.some((feature) => findColumn(cells, feature) >= 0),
    );
  const headerRow = sheet.choice.headerRow ?? naming?.row ?? findHeader(top, { features, isId: () => false });
  const { headings, rows } = cutTable(top, headerRow);
  const said = headings.map(usualHeading);
  const isNamed = nameHint(sheet.meant) === 'people' || (sheet.purpose === 'roster' && sheet.tab === null);
  const signs =
    OF_PEOPLE.filter((role) => said.includes(role)).length + Number(headings.some(namesABirth)) + Number(isNamed);
  return { headings, rows, headerRow, weight: 2 * signs + Math.min(headings.length, 10) / 10 };
}

function hasRepeats({ rows }: List, position: number): boolean {
  const keys = filledCells(rows, position, GLANCE).map(matchKey);
  return new Set(keys).size < 0.8 * keys.length;
}

/** The pairs of a key's and a feature's column that could make this sheet a lookup for this list. */
function pairsFor(own: List, list: List, features: string[], isGiven: boolean): { key: number; value: number }[] {
  const { headings } = own;
  const has = (among: string[], at: number): boolean => findColumn(among, headings[at]) >= 0;
  const isPersonal = (at: number): boolean => OF_PEOPLE.includes(usualHeading(headings[at]));
  const positions = [...headings.keys()];
  const keys = positions.filter((at) => keyColumn(list.headings, headings[at]) >= 0);
  const isWords = (at: number): boolean => filledCells(own.rows, at).some((cell) => /\p{L}/u.test(cell));
  // Before there are quotas, a narrow table is a lookup for whatever it adds.
  const values = positions.filter((at) =>
    features.length > 0
      ? has(features, at)
      : !keys.includes(at) && !isPersonal(at) && headings.length <= 4 && (isGiven || isWords(at)),
  );
  const pairs = values.flatMap((value) => keys.filter((key) => key !== value).map((key) => ({ key, value })));
  const adding = pairs.filter(({ key, value }) => !has(list.headings, value) || !has(features, key));
  if (isGiven) return adding;
  const describesAlready = features.some((feature) => findColumn(list.headings, feature) >= 0);
  return adding.filter(({ key, value }) => {
    const listsPeople = positions.some(
      (at) => at !== key && isPersonal(at) && (keys.includes(at) || usualHeading(headings[at]) === 'contact'),
    );
    const addsToPeople = describesAlready && !has(list.headings, value);
    return !listsPeople && (!isPersonal(key) || addsToPeople) && !hasRepeats(own, key) && list.weight > own.weight;
  });
}

function* pairsIn({ rows }: Table, key: number, value: number): Generator<[string, string]> {
  for (const { cells } of rows) yield [cells[key], cells[value].trim()];
}

/** For each feature that the sheet gives, the key that finds the most people. Null if it is no lookup. */
function readAsLookup(
  sheet: Sheet,
  own: List & { headerRow: number },
  lists: List[],
  features: string[],
): { table: Table; lookups: Lookup[] } | null {
  const isGiven = sheet.purpose === 'lookup' || sheet.choice.role === 'lookup';
  // Two lookups may stand side by side, with an empty column between them.
  const header = sheet.rows.find(({ row }) => row === own.headerRow)?.cells ?? [];
  const partOf = (at: number): number => header.slice(0, findColumn(header, own.headings[at])).filter(isBlank).length;
  const possible = lists.flatMap((list) => pairsFor(own, list, features, isGiven).map((pair) => ({ ...pair, list })));
  const isTogether = ({ key, value }: { key: number; value: number }): boolean => partOf(key) === partOf(value);
  const pairs = possible.filter(
    (pair) => isTogether(pair) || !possible.some((other) => other.value === pair.value && isTogether(other)),
  );
  if (pairs.length === 0) return null;
  const table = cutTable(sheet, own.headerRow);
  const tried = pairs.map(({ key, value, list }) => {
    const [keyAt, valueAt] = [key, value].map((at) => table.headings.indexOf(own.headings[at]));
    const feature = features[findColumn(features, own.headings[value])] ?? own.headings[value];
    const lookup = packLookup(own.headings[key], feature, pairsIn(table, keyAt, valueAt));
    const cells = filledCells(list.rows, keyColumn(list.headings, lookup.column));
    const read = lookupReader(lookup, cells);
    return {
      lookup,
      keyAt,
      valueAt,
      found: cells.filter((cell) => read(cell).length === 1).length / (cells.length || 1),
    };
  });
  const least = isGiven ? -1 : own.headings.length === 2 ? 0 : 0.3;
  const best = [
    ...Map.groupBy(
      tried.filter(({ found }) => found > least),
      ({ valueAt }) => valueAt,
    ).values(),
  ].map((options) => options.reduce((a, b) => (b.found > a.found ? b : a)));
  for (const { keyAt } of best) table.roles[keyAt] = 'key';
  for (const { valueAt } of best) table.roles[valueAt] = 'feature';
  assignRoles(
    table,
    (sheet.choice.columns ?? []).filter(({ role }) => role === 'detail'),
    [],
  );
  const lookups = best.filter(({ valueAt }) => table.roles[valueAt] !== 'detail').map(({ lookup }) => lookup);
  return best.length > 0 ? { table, lookups } : null;
}

function noLookup(sheet: Sheet, { headings, headerRow }: List & { headerRow: number }, features: string[]): Problem {
  const message =
    features.length === 0 || features.some((feature) => findColumn(headings, feature) >= 0)
      ? msg(
          'A lookup needs a heading that names a column of the roster, and another for the feature. Its headings are {headings}.',
          { headings: quoteAll(headings) },
        )
      : msg('A lookup needs a heading that names a feature of the quotas: {features}. Its headings are {headings}.', {
          features: quoteAll(features, 'or'),
          headings: quoteAll(headings),
        });
  return error('missing-column', message, placeOn(sheet, headerRow));
}

/** Finds the sheets that turn a column of the roster into a feature. */
export function chooseLookupSheets(
  sheets: Sheet[],
  features: string[],
  earlier: Roster | null,
  problems: Problem[],
): LookupSheets {
  const found: LookupSheets = { tables: [], lookups: [], others: sheets };
  const isGiven = ({ purpose, choice }: Sheet): boolean => (choice.role ?? purpose) === 'lookup';
  if (sheets.length + Number(earlier !== null) < 2 && !sheets.some(isGiven)) return found;
  const glances = new Map(sheets.map((sheet) => [sheet, glanceAt(sheet, features)]));
  const stored = earlier ? [{ headings: earlier.columns, rows: earlier.people, weight: Infinity }] : [];
  const mayBe = ({ meant, purpose, choice, notes }: Sheet): boolean =>
    choice.role === undefined &&
    purpose !== 'panel' &&
    !(notes && nameHint(meant)) &&
    [null, 'ignored', 'quotas'].includes(nameHint(meant));

  for (const [sheet, own] of [...glances].sort(([, a], [, b]) => a.weight - b.weight)) {
    if (!isGiven(sheet) && !mayBe(sheet)) continue;
    const lists = [...glances].flatMap(([other, list]) =>
      other !== sheet && found.others.includes(other) && !isGiven(other) ? [list] : [],
    );
    const read = readAsLookup(sheet, own, [...lists, ...stored], features);
    if (!read) continue;
    const { table, lookups } = read;
    if (table.rows.length > LIMITS.lookupRows) problems.push(overLimit('lookupRows', placeOn(sheet)));
    for (const problem of [...raggedRows(table), ...twinColumns(table)]) problems.push(problem);
    found.tables.push(table);
    found.lookups.push(...lookups);
    found.others = found.others.filter((other) => other !== sheet);
  }
  // A workbook given as a lookup may have other tabs, but one of them has to be a lookup.
  for (const [fileIndex, unread] of Map.groupBy(found.others.filter(isGiven), ({ fileIndex }) => fileIndex)) {
    const own = glances.get(unread[0]);
    const isServed = unread[0].purpose === 'lookup' && found.tables.some(({ sheet }) => sheet.fileIndex === fileIndex);
    if (own && !isServed) problems.push(noLookup(unread[0], own, features));
  }
  return { ...found, others: found.others.filter((sheet) => !isGiven(sheet)) };
}
