/** A range of numbers, with both ends in it. A plain number is a band whose ends are equal. */
export interface Band {
  low: number;
  high: number;
}

/** Keeps 25 out of “under 25”. */
const JUST = 1e-6;

// English, German, French and Spanish, without accents.
const UNITS = new RegExp(
  `(?<!\\p{L})(${[
    'aged?|ages|years?|yrs?|y/?o|old|of|between|km|miles?|mins?|minutes|persons?|people',
    'jahren?|jahr|jahrigen?|j|alt|alter(?= \\d)|von|zwischen|minuten|euros?|eur|personen',
    "ans?|agee?s?|d'age|de|entre|anos?|edad|minutos|personnes?|personas?",
  ].join('|')})(?!\\p{L})\\.?|[£$€]`,
  'gu',
);
const FIGURE = /\d+(?:\.\d+)?k?/g;
const AND = '(and|or|&|und|oder|u\\.|et|ou|y|o)';
const TO = '(-+|-?(to|and|through|bis|und|a|et|y|hasta))';
const UNDER = '(<|under|below|lessthan|youngerthan|unter|(junger|weniger)als|moins|menos|menor(es)?)';

/** Each number is written as #. */
const FORMS = (
  [
    ['#', (only) => ({ low: only, high: only })],
    [`(from|desde)?#${TO}#-?`, (low, high) => ({ low, high })],
    [`(from)?#(${TO}|,)?${UNDER}#-?`, (low, end) => ({ low, high: end - JUST })],
    [
      `#(\\+|plus|enadelante|${AND}(\\+|over|older|above|more|up|alter|mehr|daruber|plus|mas|mayor(es)?))|` +
        '(>=|≥|atleast|from|ab|mindestens|apartir|aumoins|desde|almenos)#',
      (low) => ({ low, high: Infinity }),
    ],
    [
      '(>|over|above|morethan|olderthan|uber|ueber|(alter|mehr)als|plus|mas|mayor(es)?)#-?',
      (end) => ({ low: end + JUST, high: Infinity }),
    ],
    [
      `#${AND}(under|younger|below|less|fewer|junger|weniger|darunter|moins|menos)|` +
        "(<=|≤|upto|bis(zu)?|hochstens|jusqu'a|hasta)#",
      (high) => ({ low: -Infinity, high }),
    ],
    [`${UNDER}#-?`, (end) => ({ low: -Infinity, high: end - JUST })],
  ] satisfies [string, (first: number, second: number) => Band][]
).map(([form, band]) => ({ pattern: new RegExp(`^(${form})$`), band }));

/** The numbers that a value such as “16 to 24” or “ab 65” stands for. Null if it is not a band. */
export function readBand(value: string): Band | null {
  const text = value
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/^\D+\((.*\d.*)\)\s*$|^(?:\d{1,2}|[a-z])[.):]\s+(?=.*\d)|^y(?=\d+-)/, '$1')
    .replace(/((?:under ?|over ?|\d ?[-–] ?)\d+|^\d+(?='?s (?:and|or|&) ))'?s\b/, '$1')
    .replace(/\b(b\.|bis) ?u\./, 'bis unter')
    .replace(/^y_(lt|ge)/, (_, end) => (end === 'lt' ? '<' : '>='))
    .replace(UNITS, '')
    .replace(/(?<=\d),(?=\d{3})|(?<=\b[1-9]\d{0,2})[. ](?=(\d00|999|001)\b)/g, '')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[\p{Dash_Punctuation}−]|(?<=\d)_(?=\d)/gu, '-');
  const form = text.replace(FIGURE, '#').replace(/[\s_]/g, '');
  const [first, second] = (text.match(FIGURE) ?? []).map((figure) => parseFloat(figure) * (/k/.test(figure) ? 1e3 : 1));
  const band = FORMS.find(({ pattern }) => pattern.test(form))?.band(first, second);
  return band && band.low <= band.high ? band : null;
}

export function isWithin(inner: Band, outer: Band): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

/** In a form that `readBand` reads back. At least one end must be finite. */
export function writeBand({ low, high }: Band): string {
  const [from, to] = [low, high].map((end) => Number(end.toFixed(3)));
  if (low === -Infinity) return to === high ? `Up to ${to}` : `Under ${to}`;
  if (high === Infinity) return from === low ? `${from}+` : `Over ${from}`;
  return `${from}-${to}`;
}
