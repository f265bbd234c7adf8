import { distance } from 'fastest-levenshtein';
import { msg, sentences } from '../../src-shared/language/message.ts';
import type { Message } from '../../src-shared/language/message.ts';
import { didYouMean, quote, quoteAll } from '../../src-shared/language/phrases.ts';
import { error } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { wordKey } from './match-key.ts';
import { wordsOf, yesOrNo } from './words/vocabulary.ts';

/** Longer text is a remark, not a slip of the finger. */
const LONGEST_SLIP = 100;

/** Two letters typed in the wrong order are one slip. */
function slipsBetween(a: string, b: string): number {
  const letters = (word: string): string => [...word].sort().join('');
  return distance(a, b) / (letters(a) === letters(b) ? 2 : 1);
}

/** The one option that is nearest: a slip of a letter or two, or a shortened form. Null if there is none. */
export function nearest(text: string, options: readonly string[]): string | null {
  const key = wordKey(text);
  if (key === '' || key.length > LONGEST_SLIP) return null;
  const keys = options.map(wordKey);
  const distances = keys.map((option) => slipsBetween(key, option));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const closest = options.filter((_, index) => distances[index] === least);
  const allowed = key.length < 7 ? 1 : key.length / 3;
  if (closest.length === 1 && least <= allowed && least < key.length) return closest[0];
  const alike = options.filter(
    (_, index) => keys[index].startsWith(key) || (keys[index].length > 2 && key.startsWith(keys[index])),
  );
  return alike.length === 1 ? alike[0] : null;
}

/** Words that are a slip apart, and mean different things. */
const OPPOSITES = /^(east|west|ost|est|ouest|este|oeste|lower|upper|inner|outer|in|out|no|not|non|yes|male|female)$/;

/** Another figure, another word or an added "not" makes another value, however few letters it takes. */
function couldMean(text: string, option: string): boolean {
  const figures = (value: string): string => (value.match(/\d+|[+<>]/g) ?? []).join(' ');
  if (figures(text) !== figures(option)) return false;
  const [typed, meant] = [text.replace(/\s\(.*\)\s*$/, ''), option].map((value) => wordsOf(value).split(' '));
  const [a, b] = [typed.join(''), meant.join('')];
  if (a === b) return true;
  if (b.startsWith(a)) return a.length === 1 || yesOrNo(text) === null;
  if (typed.length !== meant.length) return a[0] === b[0] && slipsBetween(a, b) <= 1;
  return typed.every((word, at) => {
    const other = meant[at];
    if (word === other) return true;
    if (Math.max(word.length, other.length) < 3 || (OPPOSITES.test(word) && OPPOSITES.test(other))) return false;
    if (/^(i+|i?[vx]i*)$/.test(word)) return false;
    const slips = slipsBetween(word, other);
    return word[0] === other[0]
      ? slips <= (other.length < 7 ? 1 : 2)
      : slips <= 1 && other.length > 4 && word.length <= other.length;
  });
}

/** The value that a cell was probably meant to be. Never one that it could not mean. */
export function suggest(text: string, options: readonly string[]): string | null {
  const found = nearest(text, options);
  return found !== null && couldMean(text, found) ? found : null;
}

const NO_COLUMN = {
  'for these quotas': (column) => msg('The roster has no column {column} for these quotas.', { column }),
  'of dropout probabilities': (column) =>
    msg('The roster has no column {column} of dropout probabilities.', { column }),
  'that says who dropped out': (column) =>
    msg('The roster has no column {column} that says who dropped out.', { column }),
  'to fill in': (column) => msg('The roster has no column {column} to fill in.', { column }),
  'to pass over': (column) => msg('The roster has no column {column} to pass over.', { column }),
  'to predict from': (column) => msg('The roster has no column {column} to predict from.', { column }),
  'to set quotas on': (column) => msg('The roster has no column {column} to set quotas on.', { column }),
  'to tell households by': (column) => msg('The roster has no column {column} to tell households by.', { column }),
} satisfies Record<string, (column: Message) => Message>;

/** What a column is wanted for. */
export type ColumnUse = keyof typeof NO_COLUMN | { feature: string };

/** `likely` is a column whose cells would fit. */
export function unknownColumn(
  heading: string,
  use: ColumnUse,
  columns: readonly string[],
  place?: Place,
  likely: string | null = nearest(heading, columns),
): Problem {
  const column = quote(heading);
  const fault =
    typeof use === 'string'
      ? NO_COLUMN[use](column)
      : msg('The roster has no column {column} for {feature}.', { column, feature: quote(use.feature) });
  const advice = didYouMean(likely) ?? msg('The columns are {columns}.', { columns: quoteAll(columns) });
  return error('missing-column', sentences(fault, advice), place);
}
