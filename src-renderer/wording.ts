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
