/** How tightly the call sheet is set. */
export interface SheetLayout {
  points: number;
  /** The seats stand in two tables side by side, which leaves room for the alternates' numbers but not their names. */
  halved: boolean;
}

/** The roomiest first. Smaller type than the last is hard to read at a door. */
export const LAYOUTS: SheetLayout[] = [
  { points: 9, halved: false },
  { points: 9, halved: true },
  { points: 8, halved: true },
  { points: 7.5, halved: true },
];
/** For a sheet that no layout fits on one page. */
export const OVERLEAF: SheetLayout = LAYOUTS[0];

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
