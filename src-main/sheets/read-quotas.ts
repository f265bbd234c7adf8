import type { Group } from '../../src-shared/assembly.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { error, warning } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import type { ColumnRole } from '../../src-shared/reading.ts';
import { minAboveMax } from './check-quotas.ts';
import { isTotal } from './layout/headings.ts';
import { placeOn } from './layout/sheet.ts';
import { raggedRows } from './layout/table.ts';
import type { Table, TableRow } from './layout/table.ts';
import { isBlank, matchKey } from './match-key.ts';
import { readSeats } from './values/numbers.ts';
import { listed, overLimit, quoted } from './wording.ts';

const NOTE_LABEL = /:$|^(notes?|nb|source|comments?|hinweis|quelle|remarque|nota|fuente)$/i;

export interface QuotaReading {
  groups: Group[];
  places: Map<Group, Place>;
  problems: Problem[];
}

/** Quotas that limit only what they name: an end that is blank, or has no column, is open. */
export type OpenEnds = 'either' | 'maximums-only';

/** A row that is meant as a quota, with its feature carried down from above where it has none. */
interface QuotaRow extends TableRow {
  feature: string;
  value: string;
}

function cellIn({ roles }: Table, { cells }: TableRow, role: ColumnRole): string {
  const cell = cells[roles.indexOf(role)] ?? '';
  return isBlank(cell) ? '' : cell.trim();
}

function missingColumns({ sheet, roles, headings, headerRow }: Table, open?: OpenEnds): Problem[] {
  const ends: ColumnRole[] = !open ? ['min', 'max'] : open === 'either' && roles.includes('min') ? [] : ['max'];
  const needed: ColumnRole[] = ['feature', 'value', ...(roles.includes('count') ? [] : ends)];
  const missing = needed.filter((role) => !roles.includes(role));
  if (missing.length === 0) return [];
  const message =
    `The quotas have no column for ${listed(missing, 'or')}: the headings found are ${listed(headings, 'and')}. ` +
    'Head the columns feature, value, min and max.';
  return [error('missing-column', message, placeOn(sheet, headerRow))];
}

function hasFigures(table: Table, row: TableRow): boolean {
  return (['min', 'max', 'count'] as const).some((role) => /^\W?\d/.test(cellIn(table, row, role)));
}

function leastSeats(table: Table, row: TableRow): number {
  return readSeats(cellIn(table, row, 'min') || cellIn(table, row, 'count')) ?? 0;
}

/** Leaves out subheadings, totals and notes. What might be a quota stays in, so that its gaps are reported. */
function quotaRows(table: Table): QuotaRow[] {
  const featureKey = (row: TableRow): string => matchKey(cellIn(table, row, 'feature'));
  const valued = table.rows.filter((row) => cellIn(table, row, 'value'));
  const complete = valued.filter((row) => hasFigures(table, row));
  const carriesDown = complete.some((row) => featureKey(row) === '');
  const repeated = [...Map.groupBy(valued, featureKey)].filter(([, rows]) => rows.length > 1).map(([key]) => key);
  const features = new Set([...complete.map(featureKey), ...repeated]);
  const [firstRow, lastRow] = [complete[0]?.row ?? 0, complete.at(-1)?.row ?? Infinity];
  const rows: QuotaRow[] = [];
  let feature = '';
  let inFoot = false;
  for (const row of table.rows) {
    const [named, value] = [cellIn(table, row, 'feature'), cellIn(table, row, 'value')];
    inFoot ||= row.row > lastRow && row.afterGap;
    if (isTotal(named) || (!value && named.split(/\s+/).some(isTotal))) continue;
    feature = named || feature;
    const isKnown = named !== '' && features.has(matchKey(named));
    const above = rows.filter((other) => other.feature === feature).map((other) => leastSeats(table, other));
    const sumsUp = leastSeats(table, row) >= above.reduce((sum, seats) => sum + seats, 0);
    const outside = row.row < firstRow || row.row > lastRow;

    let isQuota: boolean;
    if (isTotal(value)) isQuota = isKnown && hasFigures(table, row) && !sumsUp;
    else if (!value)
      isQuota =
        hasFigures(table, row) && named !== '' && !carriesDown && (isKnown ? !(sumsUp && above.length > 1) : !outside);
    else if (hasFigures(table, row)) isQuota = true;
    else if (named) isQuota = !NOTE_LABEL.test(named) && (isKnown || !(inFoot || (outside && /^\d+$/.test(value))));
    else isQuota = carriesDown && !row.afterGap && !inFoot;
    if (isQuota) rows.push({ ...row, feature, value });
  }
  return rows;
}

function readGroup(table: Table, row: QuotaRow, problems: Problem[], open?: OpenEnds): Group {
  const { feature, value } = row;
  const at = (role: ColumnRole): Place => placeOn(table.sheet, row.row, table.headings[table.roles.indexOf(role)]);
  const seats = (role: ColumnRole, text = cellIn(table, row, role)): number | null => {
    if (open && !text) return role === 'min' ? 0 : LIMITS.panelists;
    const number = readSeats(text);
    if (number !== null) return number;
    const fault = text ? `${quoted(text)} is not a number of seats` : 'The number of seats is blank';
    const advice = text.includes('%') ? 'Give seats, not a share of the panel.' : 'Give a whole number, 0 or more.';
    problems.push(error('bad-quota', `${fault}. ${advice}`, at(role)));
    return null;
  };
  for (const role of ['feature', 'value'] as const) {
    if (!row[role])
      problems.push(error('bad-quota', `This quota has no ${role}. Fill it in, or remove the row.`, at(role)));
  }

  let min: number | null;
  let max: number | null;
  const ends = (['min', 'max'] as const).filter((role) => table.roles.includes(role));
  if (ends.length === 2 || !table.roles.includes('count')) {
    [min, max] = [open === 'maximums-only' ? 0 : seats('min'), seats('max')];
  } else {
    const count = cellIn(table, row, 'count');
    const range = /^(\d+)\s*(?:[-–—]|to)\s*(\d+)$/.exec(count);
    min = seats('count', range?.[1]);
    max = range ? Number(range[2]) : min;
    if (open === 'maximums-only' || (open && !count)) min = 0;
  }
  if (min !== null && max !== null && min > max) {
    problems.push(minAboveMax({ feature, value, min, max }, at(table.roles.includes('min') ? 'min' : 'count')));
  }
  // A faulty quota stays in the list, so that the people of its group are not reported as well.
  const group: Group = { feature, value, min: min ?? 0, max: max ?? min ?? 0 };
  if (cellIn(table, row, 'min-flex')) group.minFlex = seats('min-flex') ?? 0;
  if (cellIn(table, row, 'max-flex')) group.maxFlex = seats('max-flex') ?? 0;
  return group;
}

/** One group for each feature and value. Two rows for one group are a warning if they agree, and errors if not. */
function dropRepeats({ groups, places, problems }: QuotaReading): Group[] {
  const byGroup = Map.groupBy(groups, ({ feature, value }) => `${matchKey(feature)}\n${matchKey(value)}`);
  return [...byGroup.values()].map((rows) => {
    const [first] = rows;
    const name = `${quoted(first.value)} of ${quoted(first.feature)}`;
    const agree = rows.every(({ min, max }) => min === first.min && max === first.max);
    for (const group of agree ? rows.slice(1) : rows) {
      const other = places.get(group === first ? rows[1] : first)?.row;
      problems.push(
        agree
          ? warning(
              'duplicate-quota',
              `The quota for ${name} repeats row ${other}, and counts once.`,
              places.get(group),
            )
          : error('duplicate-quota', `Row ${other} gives ${name} a different quota. Keep only one.`, places.get(group)),
      );
    }
    return first;
  });
}

/** The quotas on these tables, each with its place. */
export function readQuotas(tables: readonly Table[], open?: OpenEnds): QuotaReading {
  const reading: QuotaReading = { groups: [], places: new Map(), problems: [] };
  const spellings = new Map<string, string>();
  for (const table of tables) {
    const faults = missingColumns(table, open);
    if (faults.length === 0 && table.rows.length > 10 * LIMITS.groups)
      faults.push(overLimit('groups', placeOn(table.sheet)));
    reading.problems.push(...faults);
    if (faults.length > 0) continue;
    const rows = quotaRows(table);
    reading.problems.push(...raggedRows({ ...table, rows }));
    if (rows.length === 0 && table.rows.length > 0) {
      const message = 'No row of this sheet is a quota. Each needs a feature, a value and its numbers of seats.';
      reading.problems.push(error('no-quotas', message, placeOn(table.sheet)));
    }
    for (const row of rows) {
      const group = readGroup(table, row, reading.problems, open);
      if (!group.feature || !group.value) continue;
      group.feature = spellings.get(matchKey(group.feature)) ?? group.feature;
      spellings.set(matchKey(group.feature), group.feature);
      reading.groups.push(group);
      reading.places.set(group, placeOn(table.sheet, row.row));
    }
  }
  return { ...reading, groups: dropRepeats(reading) };
}
