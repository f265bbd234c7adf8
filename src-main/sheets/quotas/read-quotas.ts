import type { Group } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../../src-shared/problems/problem.ts';
import { hasShares, seatsFromShares } from '../../../src-shared/quotas.ts';
import type { ColumnRole } from '../../../src-shared/reading/rules.ts';
import { minAboveMax } from '../check-quotas.ts';
import { placeOn } from '../layout/sheet.ts';
import { raggedRows, twinColumns } from '../layout/table.ts';
import type { Table } from '../layout/table.ts';
import { groupKey, matchKey } from '../match-key.ts';
import { probabilityReader, readRange, readSeats } from '../values/numbers.ts';
import { saysPerCent } from './headings.ts';
import { cellIn, impliedFeature, quotaRows } from './quota-rows.ts';
import type { IsAnswer, QuotaRow } from './quota-rows.ts';
import type { QuotaTable } from './quota-table.ts';
import { settleShares } from './shares.ts';
import type { GivenShare } from './shares.ts';

export interface QuotaReading {
  groups: Group[];
  places: Map<Group, Place>;
  /** The groups whose seats follow from their shares. They have none until `giveSeats`. */
  unsized: Group[];
  /** The tables with only those rows that are quotas. */
  tables: Table[];
  problems: Problem[];
}

/** Quotas that limit only what they name: an end that is blank, or has no column, is open. */
export type OpenEnds = 'either' | 'maximums-only';

/** The text of one end of a quota, and the role of the column that it is in. */
type End = [text: string, role: ColumnRole];

const STAND_INS: ColumnRole[] = ['count', 'range', 'share', 'population'];

function missingColumns(table: Table, open?: OpenEnds): Problem[] {
  const { sheet, roles, headings, headerRow } = table;
  const ends: ColumnRole[] = !open ? ['min', 'max'] : open === 'either' && roles.includes('min') ? [] : ['max'];
  const hasOneEnd = !open && roles.includes('min') !== roles.includes('max');
  const isImplied =
    roles.includes('value') && (impliedFeature(table) !== '' || quotaRows(table).some(({ feature }) => feature));
  const needed: ColumnRole[] = [
    ...(isImplied ? [] : (['feature', 'value'] as const)),
    ...(STAND_INS.some((role) => roles.includes(role)) && !hasOneEnd ? [] : ends),
  ];
  const missing = needed.filter((role) => !roles.includes(role));
  if (missing.length === 0) return [];
  const message = msg(
    /* Files are read by the headings and answers that this names: leave those in English */ 'The quotas have no column for {missing}: the headings found are {headings}. Head the columns feature, value, min and max, or feature, value and percent.',
    { missing: quoteAll(missing, 'or'), headings: quoteAll(headings) },
  );
  return [error('missing-column', message, placeOn(sheet, headerRow))];
}

/** A row's limits: from its minimum and maximum, or else its range, or else its target. Null: from its share. */
function endsOf(table: Table, row: QuotaRow): [End, End] | null {
  const cell = (role: ColumnRole): string => cellIn(table, row, role);
  const ends: [End, End] = [
    [cell('min'), 'min'],
    [cell('max'), 'max'],
  ];
  if (cell('min') || cell('max')) return ends;
  const role = (['range', 'count'] as const).find(cell);
  if (role) {
    const tolerance = cell('tolerance').replace(/^\D+/, '');
    const [low, high] = readRange(tolerance ? `${cell(role)}±${tolerance}` : cell(role)) ?? [cell(role), cell(role)];
    return [
      [low, role],
      [high, role],
    ];
  }
  if (cell('share') || cell('population')) return null;
  const blank = STAND_INS.find((one) => table.roles.includes(one));
  return table.roles.includes('max') || !blank
    ? ends
    : [
        ['', blank],
        ['', blank],
      ];
}

function readGroup(
  table: Table,
  row: QuotaRow,
  reading: QuotaReading,
  open?: OpenEnds,
): { group: Group; share?: GivenShare } {
  const { feature, value } = row;
  const { problems } = reading;
  const headingOf = (role: ColumnRole): string => table.headings[table.roles.indexOf(role)] ?? '';
  const at = (role: ColumnRole): Place => placeOn(table.sheet, row.row, headingOf(role));
  const fault = (role: ColumnRole, message: Message): null => {
    const problem = error('bad-quota', message, at(role));
    const isSame = (other: Problem): boolean =>
      other.message === problem.message && other.row === row.row && other.column === headingOf(role);
    if (!problems.some(isSame)) problems.push(problem);
    return null;
  };
  const seats = ([text, role]: End): number | null => {
    if (text)
      return (
        readSeats(text) ??
        fault(
          role,
          msg('{text} is not a number of seats. Give a whole number, 0 or more, or a percentage with its % sign.', {
            text: quote(text),
          }),
        )
      );
    return role === 'share' || role === 'population'
      ? fault(role, msg('The share is blank. Fill it in, or remove the row.'))
      : fault(role, msg('The number of seats is blank. Give a whole number, 0 or more.'));
  };
  const part = ([text, role]: End): number | undefined => {
    const column = table.rows.map((other) => cellIn(table, other, role).replace(/[-–—].*/, ''));
    const share = probabilityReader(saysPerCent(headingOf(role)) ? '%' : '', column)(text);
    return (
      share ??
      fault(role, msg('{text} is not a share. Give a percentage from 0% to 100%.', { text: quote(text) })) ??
      undefined
    );
  };
  if (!feature) fault('feature', msg('This quota has no feature. Fill it in, or remove the row.'));
  if (!value) fault('value', msg('This quota has no value. Fill it in, or remove the row.'));

  // A faulty quota stays in the list, so that the people of its group are not reported as well.
  const group: Group = { feature, value, min: 0, max: 0 };
  const ends = endsOf(table, row);
  const inShares = ([text, role]: End): boolean => text !== '' && (text.includes('%') || saysPerCent(headingOf(role)));
  const isOneShare = ends !== null && ends[0][1] === 'count' && ends[0][0] === ends[1][0] && inShares(ends[0]);
  if (ends && !isOneShare) {
    const [low, high] = ends;
    const isOpen = (end: End): boolean => open !== undefined && (!end[0] || (end === low && open === 'maximums-only'));
    const min = isOpen(low) || inShares(low) ? 0 : seats(low);
    const max = isOpen(high) || inShares(high) ? LIMITS.panelists : seats(high);
    Object.assign(group, { min: min ?? 0, max: max ?? min ?? 0 });
    if (inShares(low) && !isOpen(low)) group.minShare = part(low);
    if (inShares(high)) group.maxShare = part(high);
    const [least, most] = [group.minShare ?? 0, group.maxShare ?? 1].map((share) => Number((100 * share).toFixed(4)));
    if (least > most) problems.push(minAboveMax({ ...group, min: least, max: most }, at(low[1])));
    else if (group.min > group.max) problems.push(minAboveMax(group, at(low[1])));
  }
  if (cellIn(table, row, 'min-flex')) group.minFlex = seats([cellIn(table, row, 'min-flex'), 'min-flex']) ?? 0;
  if (cellIn(table, row, 'max-flex')) group.maxFlex = seats([cellIn(table, row, 'max-flex'), 'max-flex']) ?? 0;

  const needed = ends === null || isOneShare;
  if (needed || (group.minShare ?? group.maxShare) !== undefined) reading.unsized.push(group);
  const role = isOneShare ? 'count' : (['share', 'population'] as const).find((one) => cellIn(table, row, one));
  if (!role) return { group };
  return {
    group,
    share: { group, text: cellIn(table, row, role), inPeople: role === 'population', needed, place: at(role) },
  };
}

/** One group for each feature and value. Two rows for one group are a warning if they agree, and errors if not. */
function dropRepeats({ groups, places, problems }: QuotaReading, shares: Map<Group, GivenShare>): Group[] {
  const byGroup = Map.groupBy(groups, groupKey);
  const quotaOf = (group: Group): string => {
    const share = shares.get(group);
    return [group.min, group.max, group.minShare, group.maxShare, share?.needed && matchKey(share.text)].join();
  };
  return [...byGroup.values()].map((rows) => {
    const [first] = rows;
    const [value, feature] = [quote(first.value), quote(first.feature)];
    const agree = rows.every((group) => quotaOf(group) === quotaOf(first));
    for (const group of agree ? rows.slice(1) : rows) {
      const [other, place] = [places.get(group === first ? rows[1] : first)?.row ?? 0, places.get(group)];
      problems.push(
        agree
          ? warning(
              'duplicate-quota',
              msg('The quota for {value} of {feature} repeats row {row}, and counts once.', {
                value,
                feature,
                row: other,
              }),
              place,
            )
          : error(
              'duplicate-quota',
              msg('Row {row} gives {value} of {feature} a different quota. Keep only one.', {
                row: other,
                value,
                feature,
              }),
              place,
            ),
      );
    }
    return first;
  });
}

/** The quotas on these tables, each with its place. */
export function readQuotas(
  tables: readonly QuotaTable[],
  { open, isAnswer }: { open?: OpenEnds; isAnswer?: IsAnswer } = {},
): QuotaReading {
  const reading: QuotaReading = { groups: [], places: new Map(), unsized: [], tables: [], problems: [] };
  const spellings = new Map<string, string>();
  const shares = new Map<Group, GivenShare>();
  for (const table of tables) {
    const isHuge = table.rows.length > 10 * LIMITS.groups;
    const faults =
      isHuge && table.roles.includes('value')
        ? [overLimit('groups', placeOn(table.sheet))]
        : missingColumns(table, open);
    reading.problems.push(...faults, ...twinColumns(table), ...table.doubts);
    const rows = faults.length > 0 ? [] : quotaRows(table, isAnswer);
    reading.tables.push(faults.length > 0 ? table : { ...table, rows });
    if (faults.length > 0) continue;
    reading.problems.push(...raggedRows({ ...table, rows }));
    if (rows.length === 0 && table.rows.length > 0) {
      const message = msg('No row of this sheet is a quota. Each needs a feature, a value and its seats or its share.');
      reading.problems.push(error('no-quotas', message, placeOn(table.sheet)));
    }
    for (const row of rows) {
      const { group, share } = readGroup(table, row, reading, open);
      if (!group.feature || !group.value) continue;
      group.feature = spellings.get(matchKey(group.feature)) ?? group.feature;
      spellings.set(matchKey(group.feature), group.feature);
      reading.groups.push(group);
      reading.places.set(group, placeOn(table.sheet, row.row));
      if (share) shares.set(group, share);
    }
  }
  const groups = dropRepeats(reading, shares);
  reading.problems.push(...settleShares(groups.flatMap((group) => shares.get(group) ?? [])));
  return { ...reading, groups };
}

/** Seats that cannot make a panel of the size asked for, where shares could have, or may have been meant. */
export function seatsAgainstSize({ groups, unsized, tables, places }: QuotaReading, size?: number): Problem[] {
  const seated = groups.filter((group) => places.has(group) && !unsized.includes(group));
  const [own] = Map.groupBy(seated, ({ feature }) => feature).values();
  if (!own || size === undefined) return [];
  const [least, most] = (['min', 'max'] as const).map((end) => own.reduce((sum, group) => sum + group[end], 0));
  const counted = tables.find(({ roles }) => roles.includes('count'));
  const heading = counted?.headings[counted.roles.indexOf('count')];
  const mayBeShares = heading !== undefined && (least > LIMITS.panelists || Math.abs(least - 100) <= 2);
  if ((least <= size && size <= most) || !(mayBeShares || own.some(hasShares))) return [];
  const message = mayBeShares
    ? msg(
        /* Files are read by the headings and answers that this names: leave those in English */ 'The figures under {column} were read as seats, and do not fit a panel of {size, number}. If they are shares, head the column “Percent” or “Population”.',
        { column: quote(heading), size },
      )
    : msg(
        'These quotas give both shares and seats. The seats were used, and do not fit a panel of {size, number}. To work them out again, remove the columns of seats.',
        { size },
      );
  return [warning('quotas-cannot-hold', message, places.get(own[0]))];
}

/** Turns the shares into seats. Without a size they stay at none, and that is the problem that it gives. */
export function giveSeats({ unsized, places }: QuotaReading, size: number | null, slack: number): Problem[] {
  if (unsized.length === 0) return [];
  if (size === null) {
    const { file, sheet } = places.get(unsized[0]) ?? {};
    const message = msg(
      'These quotas are shares, and there is no panel yet to tell how many seats they are shares of.',
    );
    return [error('no-size', message, { file, sheet })];
  }
  for (const group of unsized) Object.assign(group, seatsFromShares(group, size, slack));
  return [];
}
