import { countFilled } from '../files/grid.ts';
import { isBlank } from '../match-key.ts';
import { isTotal } from '../words/headings.ts';
import type { Table, TableRow } from './table.ts';

const REMARK_WORDS =
  'totals?|sum|count|average|mean|notes?|nb|source|exported|updated|' +
  'summe|gesamt|anzahl|durchschnitt|hinweis|quelle|stand|moyenne|remarque|promedio|nota|fuente';
const REMARK = new RegExp(`^\\W*(${REMARK_WORDS})\\b|^\\s*(#\\s|\\*|n\\s*=)`, 'i');
/** A ruled line, or a unit such as (years) under a heading. */
const DECORATION = /^\s*([-–—=_*.]*|[([].*[)\]])\s*$/;
/** What a total, a formula or an unticked box leaves in a row that has no person. */
const FIGURE = /^([\d\s.,%]*|FALSE|#[\w/!?]+)$/;

/** How many cells a person fills. The top rows count too, as formulas may be filled far down below the people. */
export function usualWidth(widths: number[]): number {
  const upperQuartile = (some: number[]): number => some.toSorted((a, b) => a - b)[Math.floor(some.length * 0.75)] ?? 0;
  return Math.max(upperQuartile(widths), upperQuartile(widths.slice(0, 20)));
}

/** R0012 and R7 have one shape. */
function shapeOf(id: string): string {
  return id
    .trim()
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '9');
}

/**
 * Parts the people from the notes, subheadings and totals among and below them. When in doubt a row is a person, whose
 * blanks are then reported; a row passed over on weaker evidence is `doubtful`, for a warning.
 */
export function separateNotes(table: Table, anyIdIsAPerson: boolean): { people: TableRow[]; doubtful: TableRow[] } {
  const { rows, roles } = table;
  const id = roles.indexOf('id');
  const features = roles.flatMap((role, position) => (role === 'feature' ? [position] : []));
  const widths = rows.map(({ cells }) => countFilled(cells));
  const usual = usualWidth(widths);
  const isSparse = (index: number): boolean => widths[index] <= Math.max(1, usual / 2);
  const full = rows.filter((_, index) => widths[index] >= usual).slice(0, 500);
  const models = usual === 1 ? full.slice(0, Math.ceil(full.length / 2)) : full;
  const idShapes = new Set(id < 0 ? [] : models.map(({ cells }) => shapeOf(cells[id])));
  const seen = features.map((position) => new Set(full.map(({ cells }) => cells[position])));

  const hasId = ({ cells }: TableRow): boolean =>
    id >= 0 && !isBlank(cells[id]) && (anyIdIsAPerson || idShapes.has(shapeOf(cells[id])));
  const knownValues = ({ cells }: TableRow): number =>
    features.filter((position, index) => !isBlank(cells[position]) && seen[index].has(cells[position])).length;

  // The foot is the run of rows unlike people that ends the table, from its first empty row on.
  const unlikePeople = (index: number): boolean => {
    if (isSparse(index)) return usual > 1 || !hasId(rows[index]);
    return widths[index] < usual && !hasId(rows[index]) && 2 * knownValues(rows[index]) < features.length;
  };
  let end = rows.length;
  while (end > 1 && unlikePeople(end - 1)) end--;
  const gap = rows.findIndex(({ afterGap }, index) => index >= end && afterGap);

  const judge = (row: TableRow, index: number): 'person' | 'note' | 'doubtful' => {
    if (widths[index] >= usual && usual > 2 && hasId(row) && index > 0 && index < end - 1) return 'person';
    if (row.cells.every((cell) => DECORATION.test(cell))) return 'note';
    const label = row.cells.find((cell) => !isBlank(cell)) ?? '';
    const labelled = id < 0 || isBlank(row.cells[id]) || row.cells[id] === label;
    // A total holds figures. A row with words besides the label is somebody who happens to be called so.
    const onlyFigures = row.cells.filter((cell) => !/\d/.test(cell) && !isBlank(cell)).length === 1;
    if (labelled && onlyFigures && isTotal(label) && !(anyIdIsAPerson && hasId(row))) return 'note';
    const inFoot = gap >= 0 && index >= gap;
    if (!isSparse(index)) return inFoot ? 'doubtful' : 'person';
    if (hasId(row)) return inFoot && widths[index] === 1 && usual > 2 && !anyIdIsAPerson ? 'doubtful' : 'person';
    const known = knownValues(row);
    if (known > 1 || (known === 1 && (!inFoot || usual <= 2))) return 'person';
    if (REMARK.test(label) || (inFoot && usual > 1)) return 'note';
    if (index >= end && id >= 0 && isBlank(row.cells[id]) && row.cells.every((cell) => FIGURE.test(cell)))
      return 'note';
    const words = label.trim().split(/\s+/).length;
    if (usual <= 2) return words > 2 && widths[index] === 1 && (index >= end || id >= 0) ? 'doubtful' : 'person';
    if (widths[index] > 1) return 'person';
    return words > 2 || (words > 1 && index >= end && row.cells[id] === label) ? 'note' : 'doubtful';
  };

  const verdicts = rows.map(judge);
  return {
    people: rows.filter((_, index) => verdicts[index] === 'person'),
    doubtful: rows.filter((_, index) => verdicts[index] === 'doubtful'),
  };
}
