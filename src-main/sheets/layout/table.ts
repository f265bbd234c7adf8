import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { columnLetters, countFilled } from '../files/grid.ts';
import type { Row } from '../files/grid.ts';
import { findColumn, isBlank, matchKey, perValue } from '../match-key.ts';
import { placeOn } from './sheet.ts';
import type { Sheet } from './sheet.ts';

/** How many filled rows of titles may stand above a header. */
export const HEADER_SEARCH = 50;

export interface TableRow extends Row {
  /** An empty row stands above it. */
  afterGap: boolean;
  /** In a text file, how many cells it has more (or, if negative, fewer) than the header. */
  surplus: number;
}

/** The part of a sheet from its header down, without empty columns. */
export interface Table {
  sheet: Sheet;
  /** 0 for a bare list with no header. */
  headerRow: number;
  /** Distinct, and never blank. */
  headings: string[];
  /** One for each heading. */
  roles: ColumnRole[];
  /** One cell for each heading. */
  rows: TableRow[];
  /** The positions of two columns that the sheet gives one heading. */
  twins: [number, number][];
  /** The columns that the organiser has given a role. */
  told: Set<number>;
}

/** `heading`, numbered if it is taken. */
export function freeHeading(heading: string, taken: readonly string[]): string {
  let free = heading;
  for (let copy = 2; taken.includes(free); copy++) free = `${heading} (${copy})`;
  return free;
}

function usedPositions(header: string[], body: Row[], delimited: boolean): number[] {
  const used = header.map((cell) => !isBlank(cell));
  for (const { cells } of body) {
    const width = delimited ? Math.min(cells.length, header.length) : cells.length;
    for (let position = 0; position < width; position++) used[position] ||= !isBlank(cells[position]);
  }
  return used.flatMap((isUsed, position) => (isUsed ? [position] : []));
}

/** A row's cells as headings. In a header two rows deep, some stand only in the upper row. */
export function headingsAt({ rows }: Sheet, headerRow: number): string[] {
  const [upper, lower] = [headerRow - 1, headerRow].map(
    (number) => rows.find(({ row }) => row === number)?.cells ?? [],
  );
  if (countFilled(upper) < 2) return lower;
  const length = Math.max(upper.length, lower.length);
  return Array.from({ length }, (_, at) => (isBlank(lower[at] ?? '') ? (upper[at] ?? '') : lower[at]));
}

/** The table under this row. Its columns have no roles yet. */
export function cutTable(sheet: Sheet, headerRow: number): Table {
  const header = headerRow === 0 ? ['id'] : (sheet.rows.find(({ row }) => row === headerRow)?.cells ?? []);
  const body = sheet.rows.filter(({ row }) => row > headerRow);
  const delimited = sheet.tab === null && header.length > 0;
  const positions = usedPositions(header, body, delimited);
  const texts = headerRow === 0 ? header : headingsAt(sheet, headerRow);
  const headings: string[] = [];
  const twins: Table['twins'] = [];
  for (const position of positions) {
    const text = (texts[position] ?? '').replace(/\s+/g, ' ').trim();
    if (headings.includes(text)) twins.push([headings.indexOf(text), headings.length]);
    headings.push(freeHeading(isBlank(text) ? `Column ${columnLetters(position)}` : text, headings));
  }

  const [first] = positions;
  const firstKey = matchKey(header[first] ?? '');
  // Lists pasted one under another repeat the header.
  const repeatsHeader = (cells: string[]): boolean =>
    cells[first]?.length === header[first]?.length &&
    matchKey(cells[first] ?? '') === firstKey &&
    positions.every((position) => matchKey(cells[position] ?? '') === matchKey(header[position] ?? ''));
  const rows: TableRow[] = [];
  let previous = headerRow;
  for (const { row, cells } of body) {
    const spills = cells.length < header.length || countFilled(cells.slice(header.length)) > 0;
    const surplus = delimited && spills ? cells.length - header.length : 0;
    if (!repeatsHeader(cells)) {
      rows.push({ row, cells: positions.map((at) => cells[at] ?? ''), afterGap: row > previous + 1, surplus });
    }
    previous = row;
  }
  return { sheet, headerRow, headings, roles: headings.map(() => 'detail'), rows, twins, told: new Set() };
}

/** The first cells of a column that are not blank. */
export function filledCells(rows: readonly { cells: readonly string[] }[], position: number, most = 200): string[] {
  const filled: string[] = [];
  for (const { cells } of rows) {
    if (!isBlank(cells[position] ?? '') && filled.push(cells[position]) === most) break;
  }
  return filled;
}

export function columnsDiffer({ rows }: Table, a: number, b: number): boolean {
  return rows.some(({ cells }) => cells[a] !== cells[b] && matchKey(cells[a]) !== matchKey(cells[b]));
}

/** Two columns under one heading leave open which is meant, unless they agree or the organiser has said. */
export function twinColumns(table: Table): Problem[] {
  const { sheet, headings, headerRow, twins, told } = table;
  const open = twins.filter(
    ([first, twin]) => !told.has(first) && !told.has(twin) && columnsDiffer(table, first, twin),
  );
  return [...new Set(open.map(([first]) => headings[first]))].map((heading) => {
    const message = msg('Two columns are headed {column}, and they differ. Rename or remove one of them.', {
      column: quote(heading),
    });
    return error('duplicate-column', message, placeOn(sheet, headerRow, heading));
  });
}

/** Lines of a text file that have slipped out of their columns, or that end early. */
export function raggedRows({ sheet, rows }: Table): Problem[] {
  const overfull = perValue((surplus) =>
    error(
      'extra-cells',
      msg(
        'This row has {count, plural, one {# cell} other {# cells}} more than the header. Put quotation marks round any value that holds the separator, such as a comma.',
        { count: Number(surplus) },
      ),
    ),
  );
  const problems: Problem[] = rows
    .filter(({ surplus }) => surplus > 0)
    .map(({ row, surplus }) => ({ ...overfull(String(surplus)), ...placeOn(sheet, row) }));
  const short = rows.filter(({ surplus }) => surplus < 0);
  if (sheet.endsMidLine && rows.length > 2 && short.length === 1 && short[0].row === sheet.rows.at(-1)?.row) {
    const message = msg(
      'The file ends in the middle of this row, so it seems to be cut off. Download or save it again.',
    );
    problems.push(error('cut-off-file', message, placeOn(sheet, short[0].row)));
  }
  return problems;
}

/** Gives columns the roles that they were told to have. A role in `single` is taken from any other column. */
export function assignRoles(
  { headings, roles, twins, told }: Table,
  given: readonly { heading: string; role: ColumnRole }[],
  single: readonly ColumnRole[],
): void {
  for (const { heading, role } of given) {
    const position = findColumn(headings, heading);
    if (position < 0) continue;
    told.add(position);
    for (const [first, twin] of twins) if (first === position) told.add(twin);
    if (single.includes(role) && roles.includes(role)) roles[roles.indexOf(role)] = 'detail';
    roles[position] = role;
  }
}
