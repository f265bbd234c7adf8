import { AS_GIVEN } from '../src-shared/assembly.ts';
import type { Group } from '../src-shared/assembly.ts';
import { inUse, say, t } from '../src-shared/language/translator.ts';

function formatted(value: number, options: Intl.NumberFormatOptions): string {
  return inUse().format(Intl.NumberFormat, options).format(value);
}

/** To one decimal at most. */
export function number(value: number): string {
  return formatted(value, { maximumFractionDigits: 1 });
}

export function decimals(value: number, places: number): string {
  return formatted(value, { minimumFractionDigits: places, maximumFractionDigits: places });
}

/** For averages, which should not pass for head counts. */
export function tenths(value: number): string {
  return decimals(value, 1);
}

/** To three significant digits. */
export function precise(value: number): string {
  return value === 0 ? '0' : formatted(value, { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

export function percent(share: number): string {
  return formatted(share, { style: 'percent', maximumFractionDigits: 1 });
}

/** For shares of a few dozen people, where a decimal would claim too much. */
export function wholePercent(share: number): string {
  return formatted(share, { style: 'percent' });
}

/**
 * Either mark is taken for the decimal one, unless it is the language's mark for thousands and stands where that would.
 * Null if it is no number.
 */
export function typedNumber(text: string): number | null {
  const thousands = /\D/.exec(number(1_000_000))?.[0] ?? '';
  const bare = text.replace(/\s/g, '');
  const isGrouped = new RegExp(`^[1-9]\\d{0,2}([${thousands}]\\d{3})+([^\\d${thousands}]\\d*)?$`).test(bare);
  const plain = (isGrouped ? bare.replaceAll(thousands, '') : bare).replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : null;
}

export function moment(iso: string): string {
  return inUse().format(Intl.DateTimeFormat, { dateStyle: 'medium', timeStyle: 'short' }).format(new Date(iso));
}

/** `iso` is a date with no time. */
export function day(iso: string): string {
  return say({ day: iso });
}

export function listed(items: readonly string[]): string {
  return say({ items, joint: 'and' });
}

export function people(count: number): string {
  return t('{count, plural, one {# person} other {# people}}', { count });
}

export function pastAssemblies(count: number): string {
  return t('{count, plural, one {# past assembly} other {# past assemblies}}', { count });
}

export function quoted(text: string): string {
  return t('“{text}”', { text });
}

export function groupName({ feature, value }: Pick<Group, 'feature' | 'value'>): string {
  return t(/* A group, as in Age: 16–29 */ '{feature}: {value}', { feature, value });
}

export function quotaRange({ min, max }: Group): string {
  return min === max ? String(min) : `${min}–${max}`;
}

export function dayOf(iso: string): string {
  return inUse().format(Intl.DateTimeFormat, { dateStyle: 'long' }).format(new Date(iso));
}

function inDigits(): Intl.DateTimeFormat {
  return inUse().format(Intl.DateTimeFormat, { day: '2-digit', month: '2-digit', year: 'numeric', timeZone: 'UTC' });
}

/** As it would be typed. `iso` is a date with no time. */
export function dayInDigits(iso: string): string {
  return inDigits().format(new Date(iso));
}

/** In the language's order, or year first. The year has four digits. Null if it is no date. */
export function typedDay(text: string): string | null {
  const [, ...typed] = /^(\d+)[-./ ]+(\d+)[-./ ]+(\d+)$/.exec(text.trim()) ?? [];
  const order: string[] =
    typed[0]?.length === 4
      ? ['year', 'month', 'day']
      : inDigits()
          .formatToParts(0)
          .flatMap(({ type }) => (type === 'literal' ? [] : type));
  const iso = ['year', 'month', 'day'].map((part) => typed[order.indexOf(part)]?.padStart(2, '0')).join('-');
  return /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso) ? iso : null;
}

/** A heading of the roster. What Understudy added to it is in the language in use. */
export function columnName(heading: string): string {
  const [column, rest] = heading.split(AS_GIVEN);
  return rest === undefined
    ? heading
    : t(/* A column with the answers that groups were made from */ '{column} (as given)', { column }) + rest;
}
