/** How tightly the call sheet is set. */
export interface SheetLayout {
  points: number;
  /** `named` has the alternates' names beside their numbers, and `halved` is two tables side by side. */
  seats: 'named' | 'halved' | 'plain';
}

/** The roomiest first. Smaller type than the last is hard to read at a door. */
export const LAYOUTS: SheetLayout[] = [
  { points: 9, seats: 'named' },
  ...[9, 8.5, 8, 7.5].map((points): SheetLayout => ({ points, seats: 'halved' })),
];
/** For a sheet that no layout fits on one page. One table, so that the names stay in order from page to page. */
export const OVERLEAF: SheetLayout = { points: 9, seats: 'plain' };

/** A4 less the margins of print.css, and a little for the printer's own line breaks. */
const PAGE = { width: 174, height: 260 };
const PIXELS_PER_MM = 96 / 25.4;

/** Whether the document that this element ends would take one page, whatever the width of the window. */
export function fitsOnePage(last: HTMLElement): boolean {
  const first = last.parentElement?.firstElementChild ?? last;
  last.style.width = `${PAGE.width}mm`;
  const height = last.getBoundingClientRect().bottom - first.getBoundingClientRect().top;
  last.style.width = '';
  return height <= PAGE.height * PIXELS_PER_MM;
}
