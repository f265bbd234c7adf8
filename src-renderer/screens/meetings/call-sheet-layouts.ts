/** How tightly the call sheet is set. */
export interface SheetLayout {
  points: number;
  seatColumns: number;
  /** With more than one, there is room for only one way to reach each alternate. */
  alternateColumns: number;
}

/** The roomiest first. Smaller type than the last could not be read at a door. */
export const LAYOUTS: SheetLayout[] = [
  { points: 9, seatColumns: 1, alternateColumns: 1 },
  { points: 9, seatColumns: 2, alternateColumns: 1 },
  { points: 9, seatColumns: 2, alternateColumns: 2 },
  { points: 8, seatColumns: 3, alternateColumns: 2 },
  { points: 7, seatColumns: 4, alternateColumns: 3 },
  { points: 6.5, seatColumns: 4, alternateColumns: 3 },
];

/** For a sheet that no layout fits on one page. */
export const OVERLEAF: SheetLayout = LAYOUTS[3];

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
