// The ways in which a column's cell becomes a group.
import type { DerivedColumn, Roster } from '../../../src-shared/assembly.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { DateOrder, Lookup, ReadingRules } from '../../../src-shared/reading/rules.ts';
import { counted, listed, quoted } from '../../../src-shared/wording.ts';
import { aboutAll } from '../causes.ts';
import type { Finding } from '../causes.ts';
import { filledCells } from '../layout/table.ts';
import { matchKey, perValue } from '../match-key.ts';
import type { Feature } from '../values/features.ts';
import { namesABirth } from '../words/headings.ts';
import { isMissing } from '../words/vocabulary.ts';
import { ageCounter, isBirth, orderOf, readBirth, today } from './births.ts';
import { lookupReader } from './lookup.ts';

const OLDEST = 120;
const YOUNGEST_LIKELY = 5;

/** Why a cell gives no group, where the value that it leaves does not show it. */
export type Fault = Pick<Finding, 'code' | 'message' | 'cause'>;

/** A group's value, or else what the cell came to. */
export interface Grouped {
  value: string;
  fault?: Fault;
}

/** A column of the roster as a source of one feature. */
export interface Source {
  column: number;
  by: DerivedColumn['by'];
  read: (cell: string) => Grouped;
  /** Of dates of birth: the order in which they are read, if any depends on it. Null: it is not known. */
  dateOrder?: DateOrder | null;
  /** What to say if it is used. */
  remarks?: () => Finding[];
}

/** Puts an answer into the group that the organiser named for it, or into the one band that holds it. */
export function grouper(feature: Feature, { mappings = [] }: ReadingRules): (text: string) => string {
  const own = mappings.filter(({ column }) => matchKey(column) === matchKey(feature.name));
  const mapped = new Map(own.map(({ from, to }) => [matchKey(from), to]));
  return perValue((text) => {
    const told = mapped.get(matchKey(text));
    if (told !== undefined || feature.groupOf(text) !== undefined) return told ?? text;
    const bands = feature.isAge && Number(text) > OLDEST ? null : feature.bandsWith(text);
    return bands?.length === 1 ? bands[0] : text;
  });
}

export function answerSource(column: number, feature: Feature, rules: ReadingRules): Source {
  const group = grouper(feature, rules);
  return { column, by: 'answer', read: perValue((cell) => ({ value: group(cell) })) };
}

export function lookupSource(
  { people }: Roster,
  column: number,
  lookups: Lookup[],
  feature: Feature,
  rules: ReadingRules,
): Source {
  const group = grouper(feature, rules);
  const cells = filledCells(people, column, 2000);
  const readers = lookups.map((lookup) => lookupReader(lookup, cells));
  const name = quoted(feature.name);
  const cause = `Some answers are not in the lookup for ${name}. Add them there, or correct them.`;
  const read = (cell: string): Grouped => {
    const values = isMissing(cell)
      ? []
      : (readers.map((reader) => reader(cell)).find(({ length }) => length > 0) ?? []);
    const [told, value] = [group(cell), group(values[0] ?? '')];
    const isMapped = told !== cell && feature.bandsWith(cell) === null;
    if (isMapped || isMissing(cell)) return { value: told };
    if (values.length === 0) {
      return {
        value: cell,
        fault: {
          code: 'unknown-value',
          message: `${quoted(cell)} is not in the lookup for ${name}. Add it there, or correct it.`,
          cause,
        },
      };
    }
    if (values.some((other) => group(other) !== value)) {
      const message = `The lookup for ${name} puts ${quoted(cell)} in ${listed(values, 'and')}. Keep only one of those rows.`;
      return {
        value: cell,
        fault: {
          code: 'unknown-value',
          message,
          cause: `The lookup for ${name} puts some answers in several groups. Keep one row for each.`,
        },
      };
    }
    if (feature.groupOf(value) !== undefined || feature.bandsWith(value)) return { value };
    const message = `The lookup gives ${quoted(value)}, which matches no quota for ${name}. Change it there to ${listed(feature.values, 'or')}, or give it a quota.`;
    return { value, fault: { code: 'unknown-value', message } };
  };
  return { column, by: 'lookup', read: perValue(read) };
}

/** `usual` is the order that an earlier file of the assembly showed. */
export function birthSource(
  { people, columns }: Roster,
  column: number,
  feature: Feature,
  rules: ReadingRules,
  usual?: DateOrder,
): Source {
  const group = grouper(feature, rules);
  const readings = perValue(readBirth);
  const shown = orderOf(people.map(({ cells }) => readings(cells[column])));
  const own = shown === 'dmy' || shown === 'mdy' ? shown : shown === 'open' ? usual : undefined;
  const dateOrder = shown === 'either' ? undefined : (rules.dateOrder ?? own ?? null);
  const day = rules.ageOn ?? today();
  const count = ageCounter(day);
  const heading = columns[column];
  const [name, bands] = [quoted(feature.name), listed(feature.bands, 'and')];
  const isOfYears = !feature.isAge && feature.bands.some((band) => /\b(19|20)\d\d\b/.test(band));

  const ageIn = (cell: string): { age: number; year: number } | null => {
    const both = readings(cell);
    const birth = dateOrder ? both[dateOrder] : (both.dmy ?? both.mdy);
    return birth && count(birth);
  };
  const badDate = (cell: string, message: string): Grouped => ({
    value: cell,
    fault: {
      code: 'bad-date',
      message,
      cause: 'Some cells cannot be dates of birth. Write them as 1980-12-31, or as the others are written.',
    },
  });
  const read = (cell: string): Grouped => {
    const born = ageIn(cell);
    if (
      !born ||
      born.age < 0 ||
      born.age > OLDEST ||
      (rules.mappings?.length && !/^\d+$/.test(cell) && group(cell) !== cell)
    ) {
      // Some people give their age, or its band, whatever was asked.
      if (isMissing(cell) || feature.groupOf(group(cell)) !== undefined) return { value: group(cell) };
      if (born)
        return badDate(
          cell,
          `${quoted(cell)} cannot be the date of birth of someone who is alive on ${day}. Correct it.`,
        );
      if (!isBirth(readings(cell)))
        return badDate(
          cell,
          `${quoted(cell)} is not a date of birth. Write it as 1980-12-31, or as the others are written.`,
        );
      return badDate(
        cell,
        dateOrder === 'dmy'
          ? `${quoted(cell)} is no date with the day first. Correct it, or the order.`
          : `${quoted(cell)} is no date with the month first. Correct it, or the order.`,
      );
    }
    const value = group(String(isOfYears ? born.year : born.age));
    if (feature.groupOf(value) !== undefined || isOfYears) return { value };
    const holding = feature.bandsWith(value) ?? [];
    const message =
      holding.length > 1
        ? `${quoted(cell)} gives an age of ${value} on ${day}, which fits the bands ${listed(holding, 'and')} of ${name}. Change the bands so that they do not overlap.`
        : `${quoted(cell)} gives an age of ${value} on ${day}, which fits none of the bands of ${name}: ${bands}. Correct it, or leave this person out.`;
    return {
      value,
      fault: {
        code: 'unknown-value',
        message,
        cause: `Some dates of birth give an age on ${day} that does not fit exactly one of the bands of ${name}: ${bands}.`,
      },
    };
  };

  const remarks = (): Finding[] => {
    const dated = people.filter(({ cells }) => isBirth(readings(cells[column])));
    const place = { file: dated[0]?.place.file, sheet: dated[0]?.place.sheet, column: heading };
    const found: Finding[] = [];
    if (dateOrder === null) {
      const [first, second] = (['mdy', 'dmy'] as const).map(
        (order) => dated.find(({ cells }) => !readings(cells[column])[order])?.place.row,
      );
      const message =
        shown === 'mixed'
          ? `The dates under ${quoted(heading)} have the day first in row ${first} and the month first in row ${second}. Write them all in one way, or say which comes first.`
          : `The dates under ${quoted(heading)} could have the day or the month first. Say which it is.`;
      found.push(error('ambiguous-dates', message, place));
    }
    if (rules.ageOn === undefined && !isOfYears) {
      found.push(
        warning(
          'ages-as-of-today',
          `Ages are worked out for today, ${day}, as the date of the first meeting is not known.`,
          place,
        ),
      );
    }
    const infants = dated.filter(
      ({ cells, standing }) =>
        standing !== 'left-out' &&
        (ageIn(cells[column])?.age ?? Infinity) < YOUNGEST_LIKELY &&
        !read(cells[column]).fault,
    );
    if (infants.length > 0) {
      const message = `${counted(infants.length, 'person', 'people')} would be under ${YOUNGEST_LIKELY} years old. Check the year of their birth.`;
      found.push({ ...aboutAll(warning('doubtful-date', message), infants), column: heading });
    }
    const month = columns.find(
      (other) => other !== heading && namesABirth(other) && /\b(month|mois|mes)\b|monat/i.test(other),
    );
    if (month && !isOfYears) {
      const message = `Ages come from the year under ${quoted(heading)} alone, so ${quoted(month)} was not used. For exact ages, put the whole date in one column.`;
      found.push(warning('unused-column', message, { ...place, column: month }));
    }
    // Excel, set to the other order, turns what it can into dates, wrongly, and leaves the rest as text.
    const [stored, typed] = [true, false].map((isStored) =>
      dated
        .filter(({ cells }) => /^\d{4}-/.test(cells[column]) === isStored)
        .map(({ cells }) => readings(cells[column])),
    );
    if (
      stored.length > 1 &&
      typed.length > 1 &&
      stored.every(({ dmy }) => Number(dmy?.day) <= 12) &&
      typed.every(({ dmy, mdy }) => !dmy || !mdy)
    ) {
      const message = `A spreadsheet program seems to have swapped the day and the month in ${counted(stored.length, 'date')} under ${quoted(heading)}. Check some against the form's own file.`;
      found.push(warning('doubtful-date', message, place));
    }
    return found;
  };
  return { column, by: 'birth', read: perValue(read), dateOrder, remarks };
}
