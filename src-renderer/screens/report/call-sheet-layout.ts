/** How the call sheet's list is set. Sizes are in lines of the list. */
export interface SheetLayout {
  /** Side by side on a page. With one, there is room for names and telephone numbers in the list itself. */
  columns: 1 | 2 | 3;
  /** The rows of each column, page after page, as [from, to). */
  pieces: [number, number][];
}

/** What an A4 page holds under its title, and without it. */
const LINES = { first: 50, later: 57 };
/** Kept for the list, however many alternates there are. */
const FEWEST_LINES = 10;

/** The fewest columns that fit one page beside `reserved` lines of contact details; past three, further pages. */
export function sheetLayout(rows: number, reserved: number): SheetLayout {
  const left = LINES.first - reserved;
  const room = left >= FEWEST_LINES ? left : LINES.later;
  const columns = rows <= room ? 1 : rows <= 2 * room ? 2 : 3;
  const pieces: [number, number][] = [];
  for (let from = 0, most = room; from < rows; most = LINES.later) {
    const length = Math.min(most, Math.ceil((rows - from) / columns));
    for (let column = 0; column < columns && from < rows; column++, from += length) {
      pieces.push([from, Math.min(rows, from + length)]);
    }
  }
  return { columns, pieces };
}
