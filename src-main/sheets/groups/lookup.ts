import type { Lookup } from '../../../src-shared/reading/rules.ts';
import { namesAPostcode } from '../households.ts';

/** The values of the key that a cell matches: none if it matches no key, and several if the lookup contradicts itself. */
export type LookupReader = (cell: string) => string[];

const OUTWARD = '[A-Z]{1,2}\\d[A-Z\\d]?';
const BRITISH = new RegExp(`^(${OUTWARD})(\\d[A-Z]{2})$`);
const ONLY_OUTWARD = new RegExp(`^${OUTWARD}$`);
/** A sector such as ZX1 1, which without its space would be the district ZX11. */
const SECTOR = new RegExp(`^(${OUTWARD})\\s+(\\d[A-Z]?)$`);
const DIGITS = /^\d+$/;

/** Of the countries that use these words, those with leading zeros have five digits. */
const IN_FIVE_DIGITS = /plz|postleitzahl|zip|code postal|digo postal/i;
/** Digits, as in an American ZIP+4. */
const WITH_EXTENSION = 8;

/** Without case, accents, spaces or dashes. Unlike `matchKey`, it keeps leading zeros. */
function compact(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize('NFKD')
        .replace(/[‘’]/g, "'")
        .replace(/[\p{M}\p{Default_Ignorable_Code_Point}\p{Dash_Punctuation}]/gu, '');
  return plain
    .toUpperCase()
    .replace(/^(\d+)(?:\.0|[.,](\d{3}))$/, '$1$2')
    .replace(/[\s_-]+/g, '');
}

/** `pairs` are each key with its value. */
export function packLookup(column: string, feature: string, pairs: Iterable<[string, string]>): Lookup {
  const keys = new Map<string, string[]>();
  for (const [key, value] of pairs) {
    const line = key.includes('\n') ? key.replaceAll('\n', ' ') : key;
    if (!keys.get(value)?.push(line)) keys.set(value, [line]);
  }
  return { column, feature, values: [...keys].map(([value, lines]) => [value, lines.join('\n')]) };
}

/** The lookup without the key that is exactly this cell. */
export function withoutKeys(lookup: Lookup, cells: readonly string[]): Lookup {
  const gone = new Set(cells.map(compact));
  const keep = (keys: string): string =>
    keys
      .split('\n')
      .filter((key) => !gone.has(compact(key)))
      .join('\n');
  return { ...lookup, values: lookup.values.map(([value, keys]) => [value, keep(keys)]) };
}

/** Unlike a copy for each key, the one list for each value keeps a country's postcodes small in memory. */
function indexOf({ values }: Lookup, isBritish: boolean): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const [value, keys] of values) {
    const alone = [value];
    for (const text of keys.split('\n')) {
      const sector = isBritish && text.length < 8 ? SECTOR.exec(text.trim().toUpperCase()) : null;
      const key = sector ? `${sector[1]} ${sector[2]}` : compact(text);
      const known = index.get(key);
      if (!known) index.set(key, alone);
      else if (!known.some((other) => compact(other) === compact(value)))
        index.set(key, [...known, value].filter(Boolean));
    }
  }
  index.delete('');
  return index;
}

function prefixesOf(key: string): string[] {
  return Array.from({ length: Math.min(key.length, 100) }, (_, cut) => key.slice(0, key.length - cut));
}

/** From the whole postcode up to its area. Null for a text that is no British postcode, or part of one. */
function britishParts(cell: string, isBritish: boolean): string[] | null {
  const key = compact(cell);
  const [first, rest = ''] = cell.trim().toUpperCase().split(/\s+/);
  const partial = ONLY_OUTWARD.test(first) ? [key, first, rest] : ONLY_OUTWARD.test(key) ? [key, key, ''] : null;
  const [, outward, inward] = BRITISH.exec(key) ?? (isBritish ? partial : null) ?? [];
  if (!outward) return null;
  const sectors = prefixesOf(inward.slice(0, 2)).map((part) => `${outward} ${part}`);
  return [
    ...(inward.length === 3 ? [key] : []),
    ...sectors,
    outward,
    outward.replace(/[A-Z]$/, ''),
    outward.replace(/\d.*/, ''),
  ];
}

function commonest(numbers: number[]): number {
  return (
    [...Map.groupBy(numbers, (number) => number)].sort(([a, m], [b, n]) => n.length - m.length || b - a)[0]?.[0] ?? 0
  );
}

/** The keys to try for a code in digits, where a spreadsheet may have taken the leading zeros off either side. */
function zeroMender(
  index: Map<string, string[]>,
  cells: readonly string[],
  heading: string,
): (key: string) => string[] {
  const isPostal = namesAPostcode(heading);
  let [longest, hasZeros] = [0, false];
  for (const key of index.keys()) {
    if (!DIGITS.test(key)) continue;
    longest = Math.max(longest, key.length);
    hasZeros ||= key[0] === '0';
  }
  const codes = cells.map(compact).filter((key) => DIGITS.test(key) && key.length < WITH_EXTENSION);
  const usual = commonest(codes.map(({ length }) => length));
  const widest = codes.some(({ length }) => length === usual + 1) && usual < 5 ? usual + 1 : usual;
  const width = Math.max(
    widest,
    longest <= usual + 2 ? longest : 0,
    hasZeros && usual === 4 && IN_FIVE_DIGITS.test(heading) ? 5 : 0,
  );
  const stripped = (key: string): string => key.replace(/^0+(?=\d)/, '');
  const padsKeys = !hasZeros && longest === width && codes.some((key) => key[0] === '0' || key.length < width);

  return (key) => {
    if (!isPostal && !hasZeros) return [key, stripped(key), ...prefixesOf(key)];
    const whole = key.padStart(width, '0');
    const prefixes = prefixesOf(whole).filter(({ length }) => !padsKeys || length !== width - 1);
    const lostByKey = hasZeros ? [] : [stripped(whole.slice(0, longest))];
    const asTyped = key.length === usual && !hasZeros && whole !== key && longest < usual ? prefixesOf(key) : [];
    const padded = whole === key && hasZeros && key.length < 5 ? prefixesOf(`0${key}`) : [];
    return [whole, key, stripped(key), ...prefixes, ...lostByKey, ...asTyped, ...padded];
  };
}

const readers = new WeakMap<Lookup, { isBritish: boolean; index: Map<string, string[]> }>();

/** A cell matches a key exactly, or else by its longest prefix. `cells` are some of the column's, to tell its kind. */
export function lookupReader(lookup: Lookup, cells: readonly string[]): LookupReader {
  const isPostal = namesAPostcode(lookup.column);
  const britishCells = cells.map(compact).filter((key) => BRITISH.test(key) || (isPostal && ONLY_OUTWARD.test(key)));
  const isBritish = britishCells.length > cells.length / 2;
  const known = readers.get(lookup);
  const index = known?.isBritish === isBritish ? known.index : indexOf(lookup, isBritish);
  readers.set(lookup, { isBritish, index });
  let mendZeros: ((key: string) => string[]) | undefined;
  return (cell) => {
    const key = compact(isPostal ? cell.replace(/^\s*[A-Z]{1,2}-(?=\d{4,5}\s*$)/i, '') : cell);
    // Other keys are tried one by one: a short code may have lost a zero, and ZX1 1 is not ZX11.
    const exact = BRITISH.test(key) ? index.get(key) : undefined;
    const tried = exact
      ? []
      : DIGITS.test(key)
        ? (mendZeros ??= zeroMender(index, cells, lookup.column))(key)
        : (britishParts(cell, isBritish) ?? (isBritish && /\d/.test(key) ? [key] : prefixesOf(key)));
    return (exact ?? index.get(tried.find((one) => index.has(one)) ?? '') ?? []).filter(Boolean);
  };
}
