// The ways in which a column's cell becomes a group.
import type { DerivedColumn, Roster } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { quote, quoteAll } from '../../../src-shared/language/phrases.ts';
import { error, warning } from '../../../src-shared/problems/problem.ts';
import type { DateOrder, Lookup, ReadingRules } from '../../../src-shared/reading/rules.ts';
import { aboutAll } from '../causes.ts';
import type { Fault, Finding } from '../causes.ts';
import { filledCells } from '../layout/table.ts';
import { matchKey, perValue } from '../match-key.ts';
import type { Feature } from '../values/features.ts';
import { namesABirth } from '../words/headings.ts';
import { isMissing } from '../words/vocabulary.ts';
import { ageCounter, isBirth, orderOf, readBirth, today } from './births.ts';
import { lookupReader } from './lookup.ts';

const OLDEST = 120;
const YOUNGEST_LIKELY = 5;

/** A group's value, or else what the cell came to. */
export interface Grouped {
  value: string;
  /** Why the cell gives no group, where the value that it leaves does not show it. */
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
  const name = quote(feature.name);
  const cause = msg('Some answers are not in the lookup for {feature}. Add them there, or correct them.', {
    feature: name,
  });
  const inSeveral = msg('The lookup for {feature} puts some answers in several groups. Keep one row for each.', {
    feature: name,
  });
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
          wording: msg('{cell} is not in the lookup for {feature}. Add it there, or correct it.', {
            cell: quote(cell),
            feature: name,
          }),
          cause,
        },
      };
    }
    if (values.some((other) => group(other) !== value)) {
      const wording = msg('The lookup for {feature} puts {cell} in {groups}. Keep only one of those rows.', {
        feature: name,
        cell: quote(cell),
        groups: quoteAll(values),
      });
      return {
        value: cell,
        fault: {
          code: 'unknown-value',
          wording,
          cause: inSeveral,
        },
      };
    }
    if (feature.groupOf(value) !== undefined || feature.bandsWith(value)) return { value };
    const wording = msg(
      'The lookup gives {value}, which matches no quota for {feature}. Change it there to {groups}, or give it a quota.',
      { value: quote(value), feature: name, groups: quoteAll(feature.values, 'or') },
    );
    return { value, fault: { code: 'unknown-value', wording } };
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
  const [name, bands] = [quote(feature.name), quoteAll(feature.bands)];
  const isOfYears = !feature.isAge && feature.bands.some((band) => /\b(19|20)\d\d\b/.test(band));

  const ageIn = (cell: string): { age: number; year: number } | null => {
    const both = readings(cell);
    const birth = dateOrder ? both[dateOrder] : (both.dmy ?? both.mdy);
    return birth && count(birth);
  };
  const notBirths = msg('Some cells cannot be dates of birth. Write them as 1980-12-31, or as the others are written.');
  const outOfBands = msg(
    'Some dates of birth give an age on {day} that does not fit exactly one of the bands of {feature}: {bands}.',
    { day, feature: name, bands },
  );
  const badDate = (cell: string, wording: Message): Grouped => ({
    value: cell,
    fault: { code: 'bad-date', wording, cause: notBirths },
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
          msg('{cell} cannot be the date of birth of someone who is alive on {day}. Correct it.', {
            cell: quote(cell),
            day,
          }),
        );
      if (!isBirth(readings(cell)))
        return badDate(
          cell,
          msg('{cell} is not a date of birth. Write it as 1980-12-31, or as the others are written.', {
            cell: quote(cell),
          }),
        );
      return badDate(
        cell,
        dateOrder === 'dmy'
          ? msg('{cell} is no date with the day first. Correct it, or the order.', { cell: quote(cell) })
          : msg('{cell} is no date with the month first. Correct it, or the order.', { cell: quote(cell) }),
      );
    }
    const value = group(String(isOfYears ? born.year : born.age));
    if (feature.groupOf(value) !== undefined || isOfYears) return { value };
    const holding = feature.bandsWith(value) ?? [];
    const wording =
      holding.length > 1
        ? msg(
            '{cell} gives an age of {age} on {day}, which fits the bands {bands} of {feature}. Change the bands so that they do not overlap.',
            { cell: quote(cell), age: value, day, bands: quoteAll(holding), feature: name },
          )
        : msg(
            '{cell} gives an age of {age} on {day}, which fits none of the bands of {feature}: {bands}. Correct it, or leave this person out.',
            { cell: quote(cell), age: value, day, feature: name, bands },
          );
    return { value, fault: { code: 'unknown-value', wording, cause: outOfBands } };
  };

  const remarks = (): Finding[] => {
    const dated = people.filter(({ cells }) => isBirth(readings(cells[column])));
    const place = { file: dated[0]?.place.file, sheet: dated[0]?.place.sheet, column: heading };
    const found: Finding[] = [];
    if (dateOrder === null) {
      const [first, second] = (['mdy', 'dmy'] as const).map(
        (order) => dated.find(({ cells }) => !readings(cells[column])[order])?.place.row ?? 0,
      );
      const message =
        shown === 'mixed'
          ? msg(
              'The dates under {column} have the day first in row {row} and the month first in row {otherRow}. Write them all in one way, or say which comes first.',
              { column: quote(heading), row: first, otherRow: second },
            )
          : msg('The dates under {column} could have the day or the month first. Say which it is.', {
              column: quote(heading),
            });
      found.push(error('ambiguous-dates', message, place));
    }
    if (rules.ageOn === undefined && !isOfYears) {
      found.push(
        warning(
          'ages-as-of-today',
          msg('Ages are worked out for today, {day}, as the date of the first meeting is not known.', { day }),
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
      const message = msg(
        '{count, plural, one {# person} other {# people}} would be under {age} years old. Check the year of their birth.',
        { count: infants.length, age: YOUNGEST_LIKELY },
      );
      found.push({ ...aboutAll(warning('doubtful-date', message), infants), column: heading });
    }
    const month = columns.find(
      (other) => other !== heading && namesABirth(other) && /\b(month|mois|mes)\b|monat/i.test(other),
    );
    if (month && !isOfYears) {
      const message = msg(
        'Ages come from the year under {column} alone, so {other} was not used. For exact ages, put the whole date in one column.',
        { column: quote(heading), other: quote(month) },
      );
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
      const message = msg(
        'A spreadsheet program seems to have swapped the day and the month in {count, plural, one {# date} other {# dates}} under {column}. Check some against the form’s own file.',
        { count: stored.length, column: quote(heading) },
      );
      found.push(warning('doubtful-date', message, place));
    }
    return found;
  };
  return { column, by: 'birth', read: perValue(read), dateOrder, remarks };
}
