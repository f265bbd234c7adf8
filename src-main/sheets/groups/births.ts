import type { DateOrder } from '../../../src-shared/reading/rules.ts';
import { monthNamed } from '../values/date-bands.ts';

/** `month` and `day` are absent where only the year is given. A year under 100 has no century yet. */
export interface Birth {
  year: number;
  month?: number;
  day?: number;
}

/** What a cell says under each order; null under one that makes no date of it. */
export type Readings = Record<DateOrder, Birth | null>;

const NEITHER: Readings = { dmy: null, mdy: null };
const SERIAL_OF_1970 = 25569;
const FIRST_YEAR = 1890;

function dateOf(year: number, month: number, day: number): Birth | null {
  const days = new Date(Date.UTC(year < 100 ? 2000 + year : year, month, 0)).getUTCDate();
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= days && (year < 100 || year >= FIRST_YEAR);
  return exists ? { year, month, day } : null;
}

function inAnyOrder(birth: Birth | null): Readings {
  return { dmy: birth, mdy: birth };
}

function inBothOrders(first: number, second: number, year: number): Readings {
  return { dmy: dateOf(year, second, first), mdy: dateOf(year, first, second) };
}

function fromDigits(text: string): Readings {
  const number = Number(text);
  if (text.length === 4 && number >= FIRST_YEAR && number <= 2200) return inAnyOrder({ year: number });
  if (text.length === 8) {
    const yearFirst = dateOf(Math.floor(number / 1e4), Math.floor(number / 100) % 100, number % 100);
    return yearFirst
      ? inAnyOrder(yearFirst)
      : inBothOrders(Math.floor(number / 1e6), Math.floor(number / 1e4) % 100, number % 1e4);
  }
  if (text.length > 5 || number < 3000) return NEITHER;
  // A date that has lost its format is the number of its day.
  const date = new Date((number - SERIAL_OF_1970) * 86_400_000);
  return inAnyOrder(dateOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()));
}

function fromWords(text: string): Readings {
  const words = text.match(/\p{L}+|\d+/gu) ?? [];
  const month = words.map(monthNamed).findLast(Boolean);
  const numbers = words.filter((word) => /^\d/.test(word)).map(Number);
  if (!month || numbers.length !== 2) return NEITHER;
  const [day, year] = numbers[0] > 31 ? numbers.toReversed() : numbers;
  return inAnyOrder(dateOf(year, month, day));
}

/** A date or a year of birth, in figures or with the month in English, German, French or Spanish. */
export function readBirth(cell: string): Readings {
  const text = cell.trim().replace(/,?[ T]\s*\d{1,2}:\d\d.*$|\.0+$|^'/, '');
  if (/^\d+$/.test(text)) return fromDigits(text);
  const [, ...parts] = /^(\d{1,4})\s*[\s./–-]\s*(\d{1,2})\s*[\s./–-]\s*(\d{1,4})\.?$/.exec(text) ?? [];
  if (parts.length === 0) return fromWords(text);
  const [first, second, third] = parts.map(Number);
  if (parts[0].length === 4) return inAnyOrder(dateOf(first, second, third));
  return parts[2].length % 2 === 0 ? inBothOrders(first, second, third) : NEITHER;
}

export function isBirth({ dmy, mdy }: Readings): boolean {
  return (dmy ?? mdy) !== null;
}

/** The order that a column shows: `either` if no cell depends on it, and `open` or `mixed` if it cannot be told. */
export function orderOf(column: Iterable<Readings>): DateOrder | 'either' | 'open' | 'mixed' {
  let [dayFirst, monthFirst, depends] = [false, false, false];
  for (const { dmy, mdy } of column) {
    dayFirst ||= dmy !== null && mdy === null;
    monthFirst ||= mdy !== null && dmy === null;
    depends ||= dmy?.day !== mdy?.day;
  }
  if (dayFirst !== monthFirst) return dayFirst ? 'dmy' : 'mdy';
  return dayFirst ? 'mixed' : depends ? 'open' : 'either';
}

/** Whole years on a day given as 2027-03-06. Someone born on 29 February is a year older from 1 March. */
export function ageCounter(day: string): (birth: Birth) => { age: number; year: number } {
  const [thisYear, thisMonth, thisDay] = day.split('-').map(Number);
  return ({ year: given, month = 1, day: date = 1 }) => {
    const year = given < 100 ? thisYear - ((thisYear - given) % 100) : given;
    const isToCome = month > thisMonth || (month === thisMonth && date > thisDay);
    return { age: thisYear - year - Number(isToCome), year };
  };
}

/** By this computer's clock and time zone. */
export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}
