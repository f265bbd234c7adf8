import type { Snippet } from 'svelte';
import { inUse } from '../../src-shared/language/translator.ts';

export interface Column<Row> {
  heading: string;
  /** What is sorted and searched, and shown unless there is a `cell`. */
  value: (row: Row) => string | number;
  /** A control in a long table takes `tabindex`, so that Tab passes the table in one step and the arrows move within. */
  cell?: Snippet<[row: Row, tabindex: number]>;
  /** Shown under the heading. */
  control?: Snippet<[string]>;
  /** In rem, and more if its words need it. Default: enough for the column's text, and a share of any room left over. */
  width?: number;
  numeric?: boolean;
}

export interface Order {
  column: number;
  descending: boolean;
}

const ROWS_MEASURED = 200;
const REM_PER_CHARACTER = 0.49;
const CELL_PADDING_REM = 1.75;
const WIDEST_REM = 18;

/** So that a search for “cote” finds “Côte”. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The rows' positions in order. Collating is slow and most columns repeat a few values, so each is collated once. */
export function sortedPositions<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean): number[] {
  const collator = inUse().format(Intl.Collator, { numeric: true, sensitivity: 'base' });
  const compare = (a: string | number, b: string | number): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
  const positions = Map.groupBy(rows.keys(), (position) => column.value(rows[position]));
  return [...positions].sort(([a], [b]) => (descending ? compare(b, a) : compare(a, b))).flatMap(([, same]) => same);
}

/** Rows that are out of sight are not rendered, so the browser cannot fit the columns to them. In rem. */
export function fittedWidth<Row>(rows: readonly Row[], { heading, value }: Column<Row>): number {
  const stride = Math.ceil(rows.length / ROWS_MEASURED);
  let longest = heading.length;
  for (let position = rows.length - 1; position >= 0; position -= stride) {
    longest = Math.max(longest, String(value(rows[position])).length);
  }
  return Math.min(WIDEST_REM, CELL_PADDING_REM + (longest + 1) * REM_PER_CHARACTER);
}

/** Laid out for English, a column may be too narrow for a heading, a word or a button. In rem, for each that is. */
export function neededWidths(table: HTMLElement): Map<number, number> {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const needed = new Map<number, number>();
  // A word that does not fit would otherwise be broken, and so seem to.
  table.style.overflowWrap = 'normal';
  for (const cell of table.querySelectorAll<HTMLTableCellElement>('th, td:not(.fitted)')) {
    const box = cell.querySelector(':scope:is(th) > button > span') ?? cell;
    const missing = box.scrollWidth - box.clientWidth;
    if (missing <= 0) continue;
    const width = Math.min(WIDEST_REM, (cell.clientWidth + missing) / rem + CELL_PADDING_REM / 2);
    needed.set(cell.cellIndex, Math.max(width, needed.get(cell.cellIndex) ?? 0));
  }
  table.style.overflowWrap = '';
  return needed;
}
