import type { Group } from '../src-shared/assembly.ts';
import { counted } from '../src-shared/wording.ts';

const LOCALE = 'en-GB';
const TENTHS = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const PERCENT = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumFractionDigits: 1 });
const MOMENT = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'long', timeZone: 'UTC' });
const LIST = new Intl.ListFormat(LOCALE);

export { figure as number } from '../src-shared/wording.ts';

/** For averages, which should not pass for head counts. */
export function tenths(value: number): string {
  return TENTHS.format(value);
}

export function percent(share: number): string {
  return PERCENT.format(share);
}

/** For shares of a few dozen people, where a decimal would claim too much. */
export function wholePercent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function moment(iso: string): string {
  return MOMENT.format(new Date(iso));
}

/** `iso` is a date with no time. */
export function day(iso: string): string {
  return DAY.format(new Date(iso));
}

export function listed(items: readonly string[]): string {
  return LIST.format(items);
}

export function people(count: number): string {
  return counted(count, 'person', 'people');
}

export function pastAssemblies(count: number): string {
  return counted(count, 'past assembly', 'past assemblies');
}

export function quoted(text: string): string {
  return `“${text}”`;
}

export function groupName({ feature, value }: Pick<Group, 'feature' | 'value'>): string {
  return `${feature}: ${value}`;
}

export function quotaRange({ min, max }: Group): string {
  return min === max ? String(min) : `${min}–${max}`;
}
