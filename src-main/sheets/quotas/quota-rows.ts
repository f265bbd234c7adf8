import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { countFilled } from '../files/grid.ts';
import type { Table, TableRow } from '../layout/table.ts';
import { isBlank, matchKey } from '../match-key.ts';
import { isTotal } from '../words/headings.ts';
import { nameHint } from '../words/name-hints.ts';
import { quotaHeading } from './headings.ts';

const NOTE_LABEL = /:$|^(notes?|nb|source|comments?|hinweis|quelle|remarque|nota|fuente)$/i;
/** How a census heads the line for everybody. */
const EVERYBODY =
  /^(total\b|all\b(\s+(usual|people|persons|residents|ages|adults|categories)\b|$)|(alle|zusammen|ensemble|tod[oa]s|persons|both sexes|ambos sexos|todas las edades|tous .ges)$)|\s(total|insgesamt)$/i;
const FIGURES: ColumnRole[] = ['min', 'count', 'range', 'share', 'population', 'max'];

/** A row that is meant as a quota, with its feature carried down from above where it has none. */
export interface QuotaRow extends TableRow {
  feature: string;
  value: string;
}

/** Whether people give this answer, in a column that has one of `others` too. */
export type IsAnswer = (value: string, others: string[]) => boolean;

export function cellIn({ roles }: Table, { cells }: TableRow, role: ColumnRole): string {
  const cell = cells[roles.indexOf(role)] ?? '';
  return isBlank(cell) ? '' : cell.trim();
}

function hasFigures(table: Table, row: TableRow): boolean {
  return FIGURES.some((role) => /^\W?\d/.test(cellIn(table, row, role)));
}

/** Near enough to tell a total from its parts. */
function sizeOf(table: Table, row: TableRow): number {
  const cell = FIGURES.map((role) => cellIn(table, row, role)).find(Boolean) ?? '';
  return parseFloat(cell.replace(/(?<=[1-9]\d{0,2})[\s.,'’](?=\d{3}\b)/g, '').replace(',', '.')) || 0;
}

/** The feature of a table with one column for its groups: that column's heading, or else the title, or the tab's name. */
export function impliedFeature({ sheet, headings, roles, headerRow }: Table): string {
  const heading = headings[roles.indexOf('value')] ?? '';
  if (quotaHeading(heading) === 'detail' && !/^Column [A-Z]+$/.test(heading)) return heading;
  const title = sheet.rows.findLast(({ row }) => row < headerRow);
  if (title && countFilled(title.cells) === 1) return title.cells.join('').trim().replace(/:$/, '');
  return sheet.tab !== null && nameHint(sheet.meant) === null && !/\d$/.test(sheet.tab) ? sheet.tab : '';
}

/** Each row's feature and value. With one column for both, a row without figures names the feature of those below. */
function namesOf(table: Table): (row: TableRow) => [named: string, value: string] {
  if (table.roles.includes('feature')) return (row) => [cellIn(table, row, 'feature'), cellIn(table, row, 'value')];
  const isHeadedByFeature = impliedFeature(table) === table.headings[table.roles.indexOf('value')];
  return (row) => {
    const name = cellIn(table, row, 'value');
    return hasFigures(table, row) || (isHeadedByFeature && !row.afterGap) ? ['', name] : [name, ''];
  };
}

/** Leaves out subheadings, totals and notes. What might be a quota stays in, so that its gaps are reported. */
export function quotaRows(table: Table, isAnswer: IsAnswer = () => false): QuotaRow[] {
  const names = namesOf(table);
  const featureKey = (row: TableRow): string => matchKey(names(row)[0]);
  const valued = table.rows.filter((row) => names(row)[1]);
  const complete = valued.filter((row) => hasFigures(table, row));
  const carriesDown = complete.some((row) => featureKey(row) === '');
  const repeated = [...Map.groupBy(valued, featureKey)].filter(([, rows]) => rows.length > 1).map(([key]) => key);
  const features = new Set([...complete.map(featureKey), ...repeated]);
  const [firstRow, lastRow] = [complete[0]?.row ?? 0, complete.at(-1)?.row ?? Infinity];
  const looksTotal = (value: string): boolean => isTotal(value) || EVERYBODY.test(value);
  const rows: QuotaRow[] = [];
  let feature = table.roles.includes('feature') ? '' : impliedFeature(table);
  let inFoot = false;
  for (const row of table.rows) {
    const [named, value] = names(row);
    inFoot ||= row.row > lastRow && row.afterGap;
    if (isTotal(named) || (!value && named.split(/\s+/).some(isTotal))) continue;
    feature = named || feature;
    const isKnown = named !== '' && features.has(matchKey(named));
    const outside = row.row < firstRow || row.row > lastRow;

    let isQuota: boolean;
    if (looksTotal(value)) isQuota = hasFigures(table, row);
    else if (!value) {
      const above = rows.filter((other) => other.feature === feature).map((other) => sizeOf(table, other));
      const sumsUp = above.length > 1 && sizeOf(table, row) >= 0.99 * above.reduce((sum, size) => sum + size, 0);
      isQuota = hasFigures(table, row) && named !== '' && !carriesDown && (isKnown ? !sumsUp : !outside);
    } else if (hasFigures(table, row)) isQuota = true;
    else if (named) isQuota = !NOTE_LABEL.test(named) && (isKnown || !(inFoot || (outside && /^\d+$/.test(value))));
    else isQuota = carriesDown && !row.afterGap && !inFoot;
    if (isQuota) rows.push({ ...row, feature, value });
  }

  // The Somme is a département as well as a sum.
  return rows.filter((row) => {
    if (!looksTotal(row.value)) return true;
    const parts = rows.filter((other) => other.feature === row.feature && !looksTotal(other.value));
    if (
      isAnswer(
        row.value,
        parts.map(({ value }) => value),
      )
    )
      return true;
    const isSubtotal = /^(sub|sous|zwischen)/i.test(row.value);
    return !isSubtotal && sizeOf(table, row) < 0.98 * parts.reduce((sum, part) => sum + sizeOf(table, part), 0);
  });
}
