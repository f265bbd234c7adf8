import { distance } from 'fastest-levenshtein';
import { error } from '../../src-shared/problems/problem.ts';
import type { Place, Problem } from '../../src-shared/problems/problem.ts';
import { wordKey } from './match-key.ts';
import { didYouMean, listed, quoted } from './wording.ts';

/** Longer text is a remark, not a slip of the finger. */
const LONGEST_SLIP = 100;

/** The one option that was probably meant: a slip of a letter or two, or a shortened form. Null if there is none. */
export function suggest(text: string, options: readonly string[]): string | null {
  const key = wordKey(text);
  if (key === '' || key.length > LONGEST_SLIP) return null;
  const keys = options.map(wordKey);
  const letters = (word: string): string => [...word].sort().join('');
  // Two letters typed in the wrong order are one slip.
  const distances = keys.map((option) => distance(key, option) / (letters(key) === letters(option) ? 2 : 1));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const nearest = options.filter((_, index) => distances[index] === least);
  const allowed = key.length < 7 ? 1 : key.length / 3;
  if (nearest.length === 1 && least <= allowed && least < key.length) return nearest[0];
  const alike = options.filter(
    (_, index) => keys[index].startsWith(key) || (keys[index].length > 2 && key.startsWith(keys[index])),
  );
  return alike.length === 1 ? alike[0] : null;
}

/** `use` completes the sentence: There is no column “x” … */
export function unknownColumn(heading: string, use: string, columns: readonly string[], place?: Place): Problem {
  const advice = didYouMean(suggest(heading, columns)) || ` The columns are ${listed(columns, 'and')}.`;
  return error('missing-column', `The roster has no column ${quoted(heading)} ${use}.${advice}`, place);
}
