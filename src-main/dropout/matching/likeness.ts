import { distance } from 'fastest-levenshtein';
import type { Synonyms } from './synonyms.ts';

/** A name, taken apart once for many comparisons. */
export interface Wording {
  words: string[];
  joined: string;
  figures: string;
  meanings: readonly number[];
  /** “Black or African American” has two. */
  alternatives: string[];
}

/** From the weakest to the strongest. */
export const LIKENESSES = ['part', 'abbreviation', 'spelling', 'synonym', 'same-words'] as const;
export type Likeness = (typeof LIKENESSES)[number];

function wordsOf(name: string, fillers: ReadonlySet<string>): string[] {
  const words =
    name
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\p{M}'’]/gu, '')
      .match(/\p{L}+|\p{N}+|[+<>]/gu) ?? [];
  const telling = words.filter((word) => !fillers.has(word));
  return telling.length > 0 ? telling : words;
}

export function wordingOf(name: string, fillers: ReadonlySet<string>, synonyms: Synonyms): Wording {
  const words = wordsOf(name, fillers);
  const joined = words.join('');
  return {
    words,
    joined,
    figures: words.filter((word) => !/\p{L}/u.test(word)).join(' '),
    meanings: synonyms.get(joined) ?? [],
    alternatives: name.split(/ or |[/(]/i).map((part) => wordsOf(part, fillers).join('')),
  };
}

/** The first letters must agree, which keeps “employed” from “unemployed”. */
function isSlip(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  if (a[0] !== b[0] || length < 5) return false;
  const edits = distance(a, b);
  const letters = (word: string): string => [...word].sort().join('');
  return edits <= 1 || (edits === 2 && (length >= 10 || letters(a) === letters(b)));
}

function wordByWord(a: Wording, b: Wording, alike: (a: string, b: string) => boolean): boolean {
  return (
    a.words.length === b.words.length && a.words.every((word, at) => word === b.words[at] || alike(word, b.words[at]))
  );
}

function abbreviates(short: Wording, long: Wording): boolean {
  if (short.joined === long.words.map((word) => word[0]).join('')) return true;
  return wordByWord(short, long, (start, word) => start.length >= 3 && word.startsWith(start));
}

/** Why two names may be one thing, or null if nothing says so. */
export function likeness(a: Wording, b: Wording): Likeness | null {
  // “Ward 1” is one letter from “Ward 2”, and nothing like it.
  if (a.figures !== b.figures || a.joined === '' || b.joined === '') return null;
  if (a.joined === b.joined) return 'same-words';
  if (a.meanings.some((meaning) => b.meanings.includes(meaning))) return 'synonym';
  if (a.joined.length === b.joined.length && a.words.toSorted().join() === b.words.toSorted().join()) {
    return 'same-words';
  }
  if (wordByWord(a, b, isSlip)) return 'spelling';
  if (abbreviates(a, b) || abbreviates(b, a)) return 'abbreviation';
  return a.alternatives.includes(b.joined) || b.alternatives.includes(a.joined) ? 'part' : null;
}
