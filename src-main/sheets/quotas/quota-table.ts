import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { QUOTA_COLUMN_ROLES } from '../../../src-shared/reading/rules.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { countFilled } from '../files/grid.ts';
import { placeOn } from '../layout/sheet.ts';
import type { Sheet } from '../layout/sheet.ts';
import { assignRoles, columnsDiffer, cutTable, filledCells, HEADER_SEARCH, headingsAt } from '../layout/table.ts';
import type { Table } from '../layout/table.ts';
import { isBlank, matchKey, wordKey } from '../match-key.ts';
import { readRange, readSeats } from '../values/numbers.ts';
import { nameHint } from '../words/name-hints.ts';
import {
  headerScore,
  isAim,
  isFigureRole,
  isUsual,
  quotaHeading,
  rankOf,
  saysPerCent,
  signsOfPeople,
} from './headings.ts';

const SINGLE = QUOTA_COLUMN_ROLES.filter((role) => role !== 'detail');

export interface QuotaTable extends Table {
  /** Columns that leave open which is meant. */
  doubts: Problem[];
}

function mostly(table: Table, position: number, holds: (cell: string) => boolean): boolean {
  const cells = filledCells(table.rows, position);
  return cells.filter(holds).length > cells.length * 0.75;
}

function holdsNumbers(table: Table, position: number): boolean {
  return mostly(table, position, (cell) => /^[\d\s.,%'’/±–-]+$/.test(cell) || readRange(cell) !== null);
}

function having(said: ColumnRole[], role: ColumnRole): number[] {
  return said.flatMap((other, position) => (other === role ? [position] : []));
}

function countsRows(table: Table, position: number): boolean {
  const numbers = filledCells(table.rows, position).map(readSeats);
  return (
    numbers.length > 1 &&
    numbers[0] !== null &&
    numbers[0] <= 1 &&
    numbers.every((number, at) => number === Number(numbers[0]) + at)
  );
}

/** The columns that name a group: its feature, then its value. */
function groupColumns(table: Table, said: ColumnRole[]): number[] {
  const [features, values] = [having(said, 'feature'), having(said, 'value')];
  const value = values.find((position) => !holdsNumbers(table, position)) ?? values[0];
  if (features.length > 0 && value !== undefined) return [features[0], value];
  // As in category,feature: of two such columns, the one with fewer distinct entries holds the features.
  const figures = said.findLastIndex(isFigureRole);
  const unnamed = [...having(said, 'detail'), ...having(said, 'range')].filter(
    (at) => at < figures && !countsRows(table, at) && !mostly(table, at, (cell) => /^[\d\s.,%]+$/.test(cell)),
  );
  const pair = [...features, ...values, ...unnamed.sort((a, b) => a - b)].slice(0, 2).sort((a, b) => a - b);
  const variety = (position: number): number => new Set(filledCells(table.rows, position, LIMITS.groups)).size;
  return pair.sort((a, b) => variety(a) - variety(b));
}

/** What each column is, by its heading and its cells together. */
function readHeadings(table: Table, ignored: number[]): ColumnRole[] {
  const { headings } = table;
  const said = headings.map((heading, at) => (ignored.includes(at) ? 'detail' : quotaHeading(heading)));
  const naming = said.flatMap((role, at) => (role === 'feature' || role === 'value' ? [at] : []));
  for (const at of having(said, 'count')) {
    const hasRival = said.some((role, other) => other !== at && isFigureRole(role));
    if (!isAim(headings[at]) && countsRows(table, at) && (at < naming[0] || hasRival)) said[at] = 'detail';
    // No panel has this many seats, so beside their shares these are the people counted in a census.
    const isLarge = filledCells(table.rows, at).some(
      (cell) => Number(cell.replace(/[\s.,'’](?=\d{3})/g, '')) > LIMITS.panelists,
    );
    if (!isAim(headings[at]) && isLarge && said.includes('share')) said[at] = 'population';
  }
  said.forEach((role, at) => {
    // A word in a heading is not enough to make figures of a column of text.
    const isText =
      filledCells(table.rows, at).length > 0 && !filledCells(table.rows, at).some((cell) => /\d/.test(cell));
    if (isFigureRole(role) && isText && !isUsual(headings[at])) said[at] = 'detail';
    const isRange = (cell: string): boolean => /\d[^\d.,]+\d/.test(cell) && readRange(cell) !== null;
    if (role === 'share' && mostly(table, at, (cell) => isRange(cell) && (cell + headings[at]).includes('%')))
      said[at] = 'range';
  });
  // A third naming word over numbers is the count: "nombre" is a name in Spanish, but a number in French.
  const last = said.lastIndexOf('value');
  const uncounted = !said.some((role) => role === 'min' || role === 'max' || role === 'count');
  if (naming.length > 2 && uncounted && last >= 0 && holdsNumbers(table, last)) {
    said[last] =
      said.includes('share') &&
      wordKey(headings[last]) === 'nombre' &&
      !mostly(table, last, (cell) => Number(cell) <= LIMITS.panelists)
        ? 'population'
        : 'count';
  }
  return said;
}

/** The column that is clearly meant. One that only fills its gaps is copied in, and one that contradicts it is a doubt. */
function pickColumn(table: QuotaTable, candidates: number[]): number | undefined {
  const { sheet, headings, rows, headerRow, twins, told } = table;
  const merit = (at: number): number => rankOf(headings[at]) + (filledCells(rows, at, 1).length > 0 ? 8 : 0);
  const [best, ...others] = candidates.toSorted((a, b) => merit(b) - merit(a));
  for (const other of others.filter((at) => merit(at) === merit(best) && columnsDiffer(table, best, at))) {
    const clash = rows.some(
      ({ cells }) =>
        !isBlank(cells[best]) && !isBlank(cells[other]) && matchKey(cells[best]) !== matchKey(cells[other]),
    );
    if (!clash) {
      for (const { cells } of rows) if (isBlank(cells[best])) cells[best] = cells[other];
      told.add(other);
    } else if (!twins.some(([, twin]) => twin === other)) {
      const message = msg(
        'The columns {column} and {other} could both give the quotas, and they differ. Remove one, or have it passed over.',
        { column: quote(headings[best]), other: quote(headings[other]) },
      );
      table.doubts.push(error('duplicate-column', message, placeOn(sheet, headerRow, headings[other])));
    }
  }
  return best;
}

function findRoles(table: QuotaTable, ignored: number[], settled: ColumnRole[]): void {
  const { roles, rows, headings } = table;
  const said = readHeadings(table, ignored);
  const names = groupColumns(table, said);
  names.forEach((position, index) => (roles[position] = index === 0 && names.length > 1 ? 'feature' : 'value'));
  const free = (role: ColumnRole): number[] => having(said, role).filter((at) => roles[at] === 'detail');
  const give = (role: ColumnRole, candidates = free(role)): void => {
    const position = settled.includes(role) ? undefined : pickColumn(table, candidates);
    if (position !== undefined) roles[position] = role;
  };
  for (const role of ['min', 'max', 'min-flex', 'max-flex'] as const) give(role);
  const inPerCent = (at: number): boolean => mostly(table, at, (cell) => /^[\d\s.,]+%\s*$/.test(cell));
  const targets = free('count');
  give('share', [...free('share'), ...targets.filter(inPerCent)]);
  if (!roles.includes('share')) give('population');

  const isRange = (at: number): boolean => mostly(table, at, (cell) => readRange(cell) !== null);
  const ends = [roles.indexOf('min'), roles.indexOf('max')].filter((at) => at >= 0);
  const unnamed = free('detail').filter((at) => !ignored.includes(at) && at > Math.max(...names) && isRange(at));
  const worded = free('range').filter((at) => holdsNumbers(table, at));
  if (ends.length < 2) give('range', worded.length > 0 || said.filter(isFigureRole).length === 0 ? worded : unnamed);

  // Beside limits, a target is needed only for the rows that have none.
  const limits = ends.length === 2 ? ends : roles.includes('range') ? [roles.indexOf('range')] : [];
  const aimsAtShares = isAim(headings[roles.indexOf('share')] ?? '');
  const counts = targets.filter((at) => !inPerCent(at) && (isAim(headings[at]) || !aimsAtShares));
  const needed = (at: number): boolean =>
    rows.some(
      ({ cells }) =>
        !isBlank(cells[at]) && !isBlank(cells[names.at(-1) ?? 0]) && limits.every((end) => isBlank(cells[end])),
    );
  if (ends.length !== 1) give('count', limits.length === 0 ? counts : counts.filter(needed));
  const inSeats = (at: number): boolean =>
    !saysPerCent(headings[at]) && mostly(table, at, (cell) => /^[\s±+/−–-]*\d+\s*$/.test(cell));
  if (roles.includes('count') && limits.length === 0) give('tolerance', free('tolerance').filter(inSeats));
}

function bestHeader(sheet: Sheet): { row: number; score: number } | null {
  const top = sheet.rows.slice(0, HEADER_SEARCH);
  // Below a header of people, Min and Max are names.
  const ofPeople = top.findIndex(({ cells }) => signsOfPeople(cells) > 1);
  const rows = ofPeople < 0 ? top : top.slice(0, ofPeople + 1);
  const scores = rows.map(({ row, cells }) => {
    const said = cells.map(quotaHeading);
    return headerScore(said.includes('min') && said.includes('max') ? headingsAt(sheet, row) : cells);
  });
  const score = Math.max(...scores);
  return score > 0 ? { row: rows[scores.indexOf(score)].row, score } : null;
}

/** The sheet read as quotas, whether or not it looks like them. `passedOver` are headings of figures not to be used. */
export function quotaTable(sheet: Sheet, passedOver: readonly string[] = []): QuotaTable {
  const widest = sheet.rows.find(({ cells }) => countFilled(cells) >= 3) ?? sheet.rows[0];
  const table = { ...cutTable(sheet, sheet.choice.headerRow ?? bestHeader(sheet)?.row ?? widest.row), doubts: [] };
  const figures = passedOver.filter((heading) => !['feature', 'value'].includes(quotaHeading(heading)));
  const given = [...figures.map((heading) => ({ heading, role: 'detail' as const })), ...(sheet.choice.columns ?? [])];
  const ignored = table.headings.flatMap((heading, at) =>
    given.some((one) => one.role === 'detail' && matchKey(one.heading) === matchKey(heading)) ? [at] : [],
  );
  findRoles(
    table,
    ignored,
    given.map(({ role }) => role),
  );
  assignRoles(table, given, SINGLE);
  return table;
}

export function looksLikeQuotas(sheet: Sheet): boolean {
  const header = bestHeader(sheet);
  const hint = nameHint(sheet.meant);
  if ((sheet.notes && hint !== 'quotas') || header === null || sheet.purpose === 'lookup') return false;
  const table = quotaTable(sheet);
  const { roles, rows } = table;
  if (roles.includes('value') && roles.includes('feature') && (roles.includes('min') || roles.includes('max')))
    return true;
  // Gender and Count, with no more said, is as likely a tally of the volunteers.
  const isMeant = sheet.purpose === 'quotas' || hint === 'quotas';
  if (header.score < 1 && !isMeant && (hint !== null || roles.includes('count') || rows.length > 60)) return false;
  const figures = roles.flatMap((role, at) => (isFigureRole(role) ? [at] : []));
  return roles.includes('value') && figures.some((at) => rows.length === 0 || holdsNumbers(table, at));
}
