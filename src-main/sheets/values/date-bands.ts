import { matchKey, wordKey } from '../match-key.ts';

/** How each month begins, in English, German, French and Spanish. */
const MONTHS = 'jan|ene,feb|fev,mar|mrz,apr|avr|abr,may|mai,jun|juin,jul|juil,aug|aou|ago,sep,oct|okt,nov,dec|dez|dic'
  .split(',')
  .map((starts) => new RegExp(`^(${starts})[a-z]{0,7}$`));

/** Day numbers of the years 2009 to 2049: a date that has lost its format. */
const SERIAL = /^(4\d|5[0-4])\d{3}$/;
const SERIAL_OF_1970 = 25569;

type Pair = [number, number];

/** From 1 to 12; 0 if the word is no month. */
export function monthNamed(word: string): number {
  if (/^\d/.test(word)) return 0;
  const key = wordKey(word);
  return MONTHS.findIndex((month) => month.test(key)) + 1;
}

/** Excel reads 5-9 as a day and a month, and 10-14 as the first day of October 2014. */
function fromDate(year: number, month: number, day: number): Pair[] {
  if (month < 1 || month > 12 || day < 1 || day > 31) return [];
  return day === 1
    ? [
        [day, month],
        [month, year % 100],
      ]
    : [[day, month]];
}

function pairsIn(text: string): Pair[] {
  if (SERIAL.test(text)) {
    const date = new Date((Number(text) - SERIAL_OF_1970) * 86_400_000);
    return fromDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  }
  const parts = text
    .replace(/[ T]0?0:00(:00)?$/, '')
    .split(/[\s./-]+/)
    .filter(Boolean);
  const named = parts.map(monthNamed);
  const numbers = parts.map((part, index) => named[index] || (/^\d+$/.test(part) ? Number(part) : NaN));
  if (numbers.some(Number.isNaN)) return [];
  const [first, second, third] = numbers;
  if (parts.length === 2) return named.filter(Boolean).length === 1 ? [[first % 100, second % 100]] : [];
  if (parts.length !== 3) return [];
  return first > 31
    ? fromDate(first, second, third)
    : [...fromDate(third, second, first), ...fromDate(third, first, second)];
}

/** The bands, such as 5-9, that a spreadsheet program may have turned into this date. Empty if it is no date. */
export function bandsBehind(text: string): string[] {
  const bands = pairsIn(text.trim()).flatMap(([a, b]) => [`${a}-${b}`, `${b}-${a}`]);
  return [...new Set(bands)];
}

/** Those of `values` that may have been turned into this date. */
export function valuesBehind(text: string, values: readonly string[]): string[] {
  const bands = bandsBehind(text);
  if (bands.length === 0) return [];
  const asBand = (value: string): string =>
    matchKey(value)
      .replace('/', '-')
      .replace(/\b0(?=\d)/g, '');
  return values.filter((value) => bands.includes(asBand(value)));
}

function risingBands(text: string): Pair[] {
  if (SERIAL.test(text.trim())) return [];
  return bandsBehind(text)
    .map((band) => band.split('-').map(Number) as Pair)
    .filter(([low, high]) => low < high);
}

/** What a value covers, if it is a number, a band, or a date with only one band behind it. */
function rangeOf(value: string): Pair | null {
  const match = /^(\d+)(?:-(\d+)|(\+))?$/.exec(matchKey(value));
  if (match) return [Number(match[1]), match[3] ? Infinity : Number(match[2] ?? match[1])];
  const bands = risingBands(value);
  return bands.length === 1 ? bands[0] : null;
}

/** The rising bands behind a date that fit between its feature's other bands. Empty if the feature has no other. */
export function bandsBetween(text: string, values: readonly string[]): string[] {
  const taken = values.flatMap((value) => (value === text ? [] : [rangeOf(value)])).filter((range) => range !== null);
  if (taken.length === 0) return [];
  return risingBands(text)
    .filter(([low, high]) => taken.every(([from, to]) => high <= from || low >= to))
    .map((band) => band.join('-'));
}
