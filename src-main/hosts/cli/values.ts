import { InvalidArgumentError } from 'commander';
import type { NumberRule } from '../../../src-shared/settings.ts';

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e-?\d+)?$/i;

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range = value > most || most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of ${least} or more`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function numberParser({ kind, least = 0, most }: NumberRule): (text: string) => number {
  if (kind === 'whole') return wholeNumber(least, most);
  return (text) => {
    const digits = kind === 'share' ? text.replace(/%$/, '') : text;
    const value = DECIMAL.test(digits) ? Number(digits) / (digits === text ? 1 : 100) : NaN;
    if (Number.isFinite(value) && value >= least && value <= (most ?? value) && (value > 0 || kind === 'share'))
      return value;
    if (kind === 'positive') throw new InvalidArgumentError('Give a number above 0.');
    const range = most === undefined ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a number ${range}, such as 0.1, or a percentage, such as 10%.`);
  };
}

/** Separated by commas, with double quotes round an item that holds one, as in CSV. Repeating the option adds more. */
export function list(text: string, earlier: string[] = []): string[] {
  const items = [...text.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g)].map(
    ([item, quoted]) => quoted?.replaceAll('""', '"') ?? item,
  );
  return [...earlier, ...items.filter((item) => item.trim() !== '')];
}

export function isoDate(text: string): string {
  const date = new Date(text);
  if (/^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text))
    return text;
  throw new InvalidArgumentError('Give a date with the year first, as in 2027-03-06.');
}

/** Split at the first equals sign, as a question may hold another. */
export function answerColumn(
  text: string,
  earlier: { feature: string; column: string }[] = [],
): { feature: string; column: string }[] {
  const [, feature, column] = /^\s*([^=]*[^=\s])\s*=\s*(\S.*)$/s.exec(text) ?? [];
  if (!column) throw new InvalidArgumentError('Give a feature and a heading, as in Gender="What is your gender?".');
  return [...earlier, { feature, column }];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function columnList(text: string, earlier: string[] = []): string[] {
  const columns = list(text).map((column) => column.trim());
  if (columns.length === 0) throw new InvalidArgumentError('Name at least one column.');
  return [...earlier, ...columns];
}
