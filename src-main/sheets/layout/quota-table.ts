import type { ColumnRole } from '../../../src-shared/reading.ts';
import { countFilled } from '../files/grid.ts';
import { isBlank } from '../match-key.ts';
import { peopleHeading, quotaHeading } from './headings.ts';
import { nameHint } from './name-hints.ts';
import type { Sheet } from './sheet.ts';
import { assignRoles, cutTable, HEADER_SEARCH, headingsAt } from './table.ts';
import type { Table } from './table.ts';

const SINGLE: ColumnRole[] = ['feature', 'value', 'min', 'max', 'count', 'min-flex', 'max-flex'];

function cellsOf({ rows }: Table, position: number): string[] {
  return rows.map(({ cells }) => cells[position]).filter((cell) => !isBlank(cell));
}

function holdsNumbers(table: Table, position: number): boolean {
  const cells = cellsOf(table, position);
  return cells.filter((cell) => /^[\d\s.,%–-]+$/.test(cell)).length > cells.length * 0.75;
}

/** The columns that name a group: its feature, then its value. */
function groupColumns(table: Table, said: ColumnRole[]): number[] {
  const having = (role: ColumnRole): number[] => said.flatMap((other, position) => (other === role ? [position] : []));
  const [features, values] = [having('feature'), having('value')];
  const value = values.find((position) => !holdsNumbers(table, position)) ?? values[0];
  if (features.length > 0 && value !== undefined) return [features[0], value];
  // As in category,feature: of two such columns, the one with fewer distinct entries holds the features.
  const unnamed = having('detail').filter((position) => position < said.indexOf('min'));
  const pair = [...features, ...values, ...unnamed].slice(0, 2).sort((a, b) => a - b);
  const variety = (position: number): number => new Set(cellsOf(table, position)).size;
  return pair.sort((a, b) => variety(a) - variety(b));
}

function findRoles(table: Table): void {
  const { headings, roles } = table;
  const said = headings.map(quotaHeading);
  // A third naming word over numbers is the count: "nombre" is a name in Spanish, but a number in French.
  const naming = said.filter((role) => role === 'feature' || role === 'value').length;
  const last = said.lastIndexOf('value');
  const uncounted = !said.some((role) => role === 'min' || role === 'max' || role === 'count');
  if (naming > 2 && uncounted && last >= 0 && holdsNumbers(table, last)) said[last] = 'count';
  const limits: ColumnRole[] = said.includes('min') || said.includes('max') ? ['min', 'max'] : ['count'];
  for (const role of [...limits, 'min-flex', 'max-flex'] as const) {
    if (said.includes(role)) roles[said.indexOf(role)] = role;
  }
  groupColumns(table, said).forEach((position, index) => (roles[position] = index === 0 ? 'feature' : 'value'));
}

function signsOfPeople(cells: string[]): number {
  const said = cells.map(peopleHeading);
  return (['id', 'status', 'contact'] as const).filter((role) => said.includes(role)).length;
}

/** How surely a row heads quotas; 0 if it does not. */
function headerScore(cells: string[]): number {
  const said = cells.filter((cell) => !isBlank(cell)).map(quotaHeading);
  const naming = said.filter((role) => role === 'feature' || role === 'value').length;
  const ofPeople = signsOfPeople(cells);
  if (said.includes('min') && said.includes('max')) {
    return said.length < 3 || (ofPeople > 0 && !said.includes('feature')) ? 0 : 3 + Math.min(naming, 2);
  }
  const counts = naming > 2 || said.some((role) => role === 'count' || role === 'min' || role === 'max');
  return ofPeople === 0 && counts && naming >= 2 && said.includes('feature') ? 1 : 0;
}

function bestHeader(sheet: Sheet): number | null {
  const top = sheet.rows.slice(0, HEADER_SEARCH);
  // Below a header of people, Min and Max are names.
  const ofPeople = top.findIndex(({ cells }) => signsOfPeople(cells) > 1);
  const rows = ofPeople < 0 ? top : top.slice(0, ofPeople + 1);
  const scores = rows.map(({ row, cells }) => {
    const said = cells.map(quotaHeading);
    return headerScore(said.includes('min') && said.includes('max') ? headingsAt(sheet, row) : cells);
  });
  const best = Math.max(...scores);
  return best > 0 ? rows[scores.indexOf(best)].row : null;
}

/** The sheet read as quotas, whether or not it looks like them. */
export function quotaTable(sheet: Sheet): Table {
  const widest = sheet.rows.find(({ cells }) => countFilled(cells) >= 3) ?? sheet.rows[0];
  const table = cutTable(sheet, sheet.choice.headerRow ?? bestHeader(sheet) ?? widest.row);
  findRoles(table);
  assignRoles(table, sheet.choice.columns ?? [], SINGLE);
  return table;
}

export function looksLikeQuotas(sheet: Sheet): boolean {
  if ((sheet.notes && nameHint(sheet.name) !== 'quotas') || bestHeader(sheet) === null) return false;
  const table = quotaTable(sheet);
  const count = table.roles.indexOf('count');
  if (count >= 0) return table.rows.length === 0 || holdsNumbers(table, count);
  return table.roles.includes('value') && (table.roles.includes('min') || table.roles.includes('max'));
}
