import { isUtf8 } from 'node:buffer';
import { msg } from '../../../src-shared/language/message.ts';
import { quote } from '../../../src-shared/language/phrases.ts';
import { warning } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { perValue } from '../match-key.ts';
import { loadCodeTables } from './code-tables.ts';

export interface DecodedText {
  text: string;
  problems: Problem[];
}

const MOST_WORDS = 500_000;
const WESTERN = 1252;
const WESTERN_LETTERS = 'àáâãäåæçèéêëìíîïñòóôõöøœùúûüÿß';
const PUNCTUATION = '‘’“”„–—…€£\u00a0';

/**
 * The accented letters of each language, under the code page that holds them; the likeliest come first.
 * A roster has names and no prose, so these tell the Latin code pages apart far better than chardet's statistics.
 */
const ALPHABETS: [page: number, languages: string[]][] = [
  [WESTERN, ['äöüßé', 'àâæçéèêëîïôœùûüÿ', 'áéíñóúüºª', 'àèéìòù', 'áâãàçéêíóôõúºª', 'åäöæøé']],
  [1250, ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž']],
  [1254, ['çğıİöşüâ']],
  [WESTERN, ['áðéíóúýþæö']],
  [1257, ['ąčęėįšųūž', 'āčēģīķļņšūž']],
  [10000, [WESTERN_LETTERS]],
  [850, [WESTERN_LETTERS]],
];

/** chardet's names for the code pages of other scripts. */
const OTHER_SCRIPTS: Record<string, number> = {
  'windows-1251': 1251,
  'windows-1253': 1253,
  'ISO-8859-7': 1253,
  'windows-1255': 1255,
  'ISO-8859-8': 1255,
  'windows-1256': 1256,
  'windows-874': 874,
  Shift_JIS: 932,
  GB18030: 936,
  'EUC-KR': 949,
  Big5: 950,
};

type Decode = (page: number, bytes: Buffer) => string;

function beyondAscii(text: string): string[] {
  return [...text].filter((character) => character > '\x7f');
}

/** The share of the characters that belong to this alphabet. */
function fit(characters: string[], alphabet: string): number {
  const known = alphabet + alphabet.toUpperCase() + PUNCTUATION;
  return characters.filter((character) => known.includes(character)).length / characters.length;
}

/** A symbol or a capital inside a word betrays the wrong code page: Micha³, MŸller. */
function looksGarbled(text: string): boolean {
  return /\p{L}[^\p{L}\p{ASCII}’´–—·°²…”“»\u00a0\u00ad]|\p{Ll}[^\P{Lu}A-Z]|[a-z][“”][a-z]/u.test(text);
}

function latinPage(words: Buffer, decode: Decode): number {
  const western = decode(WESTERN, words);
  const fits = ALPHABETS.map(([page, languages]) => {
    const text = decode(page, words);
    const characters = beyondAscii(text);
    const share = Math.max(...languages.map((alphabet) => fit(characters, alphabet)));
    return { page, share: looksGarbled(text) ? share * 0.9 : share };
  });
  const best = fits.reduce((a, b) => (b.share > a.share ? b : a));
  if (looksGarbled(western)) return best.share > 0.8 ? best.page : WESTERN;
  // Names from several western languages fit no single alphabet, so a rival must fit wholly and by a clear margin.
  const unusual = fit(beyondAscii(western), 'àáâãäçèéêëíîïñóôöúüß') < 1;
  return unusual && best.share === 1 && fits[0].share < 0.9 ? best.page : WESTERN;
}

async function guessPage(words: Buffer, decode: Decode): Promise<number> {
  const latin1 = words.toString('latin1');
  // In other scripts whole words lie beyond ASCII; in the Latin one, only the odd letter.
  const asciiLetters = latin1.replace(/[^a-z]/gi, '').length;
  if (!/[\x80-\xff]{4}/.test(latin1) || asciiLetters > beyondAscii(latin1).length / 2) return latinPage(words, decode);
  const { analyse } = await import('chardet');
  const match = analyse(words).find(({ name, confidence }) => name in OTHER_SCRIPTS && confidence > 10);
  return match ? OTHER_SCRIPTS[match.name] : 1251;
}

/** Text that is not all Unicode. It may be joined from two sources, and then its UTF-8 letters are kept as they are. */
export async function decodeLegacy(bytes: Buffer): Promise<DecodedText> {
  const { utils } = await loadCodeTables();
  const decode: Decode = (page, part) => utils.decode(page, part);
  const latin1 = bytes.toString('latin1');
  const toBytes = (part: string): Buffer => Buffer.from(part, 'latin1');
  const distinct = new Set(latin1.split(/[\t\n\r ,;"]/, MOST_WORDS).filter((word) => /[\x80-\xff]/.test(word)));
  const legacy = [...distinct].filter((word) => !isUtf8(toBytes(word)));
  const words = toBytes(legacy.join(' ').slice(0, 50_000));
  const page = legacy.length > 0 ? await guessPage(words, decode) : WESTERN;

  const mixed = page === WESTERN || legacy.length < distinct.size / 2;
  const decodeRun = perValue((run) => (isUtf8(toBytes(run)) ? toBytes(run).toString() : decode(page, toBytes(run))));
  const text = mixed ? latin1.replace(/[\x80-\xff]+/g, decodeRun) : decode(page, bytes);
  const sample = decode(page, words.subarray(0, 200));
  if (page === WESTERN && !looksGarbled(sample)) return { text, problems: [] };
  const message = msg(
    'This file does not say how its letters are encoded, so it was read in code page {page}, which gives {sample}. If that looks wrong, save the file as “CSV UTF-8” or as .xlsx.',
    { page, sample: quote(sample) },
  );
  return { text, problems: [warning('guessed-encoding', message)] };
}
