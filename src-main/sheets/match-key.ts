import type { Group } from '../../src-shared/assembly.ts';

const PLAIN_ASCII = /^[ -~]*$/;
const NUMBER = /^(\d+)(?:[.,](\d+))?$/;

function foldUnicode(text: string): string {
  return (
    text
      .replace(/[‘’ʼ´`]/g, "'")
      .normalize('NFKC')
      // By way of upper case, so that ß meets SS.
      .toUpperCase()
      .toLowerCase()
      .normalize('NFC')
      .replace(/i\u0307/g, 'i')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/[\p{Dash_Punctuation}−]/gu, '-')
      .replace(/[“”„]/g, '"')
      .replace(/[\s_]+/g, '')
      .replace(/(?<=\p{L})-+(?=\p{L})/gu, '')
  );
}

function foldAscii(text: string): string {
  const key = text.toLowerCase().replace(/[ _]+/g, '').replaceAll('`', "'");
  return key.includes('-') ? key.replace(/(?<=[a-z])-+(?=[a-z])/g, '') : key;
}

/**
 * Two values, or two headings, are the same if their keys are. Letter case, spacing, the kind of dash, the Unicode form
 * and the way a number is typed make no difference. Accents do, and so does a dash beside a digit: 1-2 is not 12.
 */
export function matchKey(text: string): string {
  const key = PLAIN_ASCII.test(text) ? foldAscii(text) : foldUnicode(text);
  const number = NUMBER.exec(key);
  if (!number) return key.replaceAll('--', '-');
  const [, whole, decimals = ''] = number;
  // Three digits after the mark may be thousands, so 1,000 must not become 1.
  const fraction = decimals.length === 3 ? decimals : decimals.replace(/0+$/, '');
  return whole.replace(/^0+(?=\d)/, '') + (fraction && `.${fraction}`);
}

/** Looser, for comparing with Understudy's own vocabulary: letters and digits only, without accents. */
export function wordKey(text: string): string {
  return matchKey(text)
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether nothing can be seen in a cell. */
export function isBlank(text: string): boolean {
  // Nearly every cell starts with a visible ASCII character, and this is asked of each several times.
  const first = text.charCodeAt(0);
  if (first > 32 && first < 127) return false;
  return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(text);
}

/** The position of a heading, or -1. The exact spelling comes first: a roster may have both "Age" and "age". */
export function findColumn(columns: readonly string[], heading: string): number {
  const exact = columns.indexOf(heading);
  if (exact >= 0) return exact;
  const key = matchKey(heading);
  return columns.findIndex((column) => matchKey(column) === key);
}

/** Remembers an answer for each distinct text: a column of 100,000 cells holds only a few. */
export function perValue<Answer>(answer: (text: string) => Answer): (text: string) => Answer {
  const known = new Map<string, Answer>();
  return (text) => {
    let found = known.get(text);
    if (found === undefined && !known.has(text)) known.set(text, (found = answer(text)));
    return found as Answer;
  };
}

/** Equal for two spellings of one group. */
export function groupKey({ feature, value }: Pick<Group, 'feature' | 'value'>): string {
  return `${matchKey(feature)}\n${matchKey(value)}`;
}
