import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { Refusal } from '../../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import { isBlank } from '../match-key.ts';

export interface Row {
  /** As the spreadsheet numbers it. */
  row: number;
  cells: string[];
}

/** One tab of a workbook, or a text file, as text. */
export interface Grid {
  /** Null for a text file. */
  tab: string | null;
  hidden: boolean;
  /** Only those with something in them. */
  rows: Row[];
  /** A text file whose last line has no end. */
  endsMidLine: boolean;
}

export interface OpenedFile {
  grids: Grid[];
  /** Their places do not name the file yet. */
  problems: Problem[];
}

/** The limit on people, with room for titles and notes. */
export const MOST_ROWS = LIMITS.people + 200;

/** Only a lookup may be longer. */
const MOST_LOOKUP_ROWS = LIMITS.lookupRows + 200;

/** Refuses a sheet of this many rows, if it is past the limit for whatever it may hold. */
export function requireRoom(rows: number, mayBeLookup: boolean, place: Place = {}): void {
  if (rows > (mayBeLookup ? MOST_LOOKUP_ROWS : MOST_ROWS)) {
    throw new Refusal(overLimit(mayBeLookup ? 'lookupRows' : 'people', place));
  }
}

/** A, B, … Z, AA, from position 0. */
export function columnLetters(position: number): string {
  return (
    (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : '') + String.fromCharCode(65 + (position % 26))
  );
}

export function countFilled(cells: readonly string[]): number {
  let filled = 0;
  for (const cell of cells) if (cell !== '' && !isBlank(cell)) filled++;
  return filled;
}

/** Adds a row unless it is empty, and refuses as soon as the grid is past a limit. */
export function addRow(grid: Grid, row: Row, mayBeLookup = true): void {
  const filled = countFilled(row.cells);
  if (filled === 0) return;
  const place = grid.tab === null ? {} : { sheet: grid.tab };
  if (filled > LIMITS.columns) throw new Refusal(overLimit('columns', { ...place, row: row.row }));
  requireRoom(grid.rows.push(row), mayBeLookup, place);
}
