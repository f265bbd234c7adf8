/** A range of numbers, with both ends in it. A plain number is a band whose ends are equal. */
export interface Band {
  low: number;
  high: number;
}

/** Keeps 25 out of “under 25”. */
const JUST = 1e-6;

const UNITS = /(?<!\p{L})(aged?|ages|years?|yrs?|old|of|between|from|km|miles?|mins?|minutes)(?!\p{L})|[£$€]/gu;
const FIGURE = /\d+(?:\.\d+)?k?/g;

/** Each number is written as #. */
const FORMS: [RegExp, (first: number, second: number) => Band][] = [
  [/^#$/, (only) => ({ low: only, high: only })],
  [/^#(-+|to|and|through)#$/, (low, high) => ({ low, high })],
  [/^(#(\+|plus|(and|or|&)(over|older|above|more|up))|(>=|≥|atleast)#)$/, (low) => ({ low, high: Infinity })],
  [/^(>|over|above|morethan|olderthan)#$/, (end) => ({ low: end + JUST, high: Infinity })],
  [/^(#(and|or|&)(under|younger|below|less|fewer)|(<=|≤|upto)#)$/, (high) => ({ low: -Infinity, high })],
  [/^(<|under|below|lessthan|youngerthan)#$/, (end) => ({ low: -Infinity, high: end - JUST })],
];

/** The numbers that a value such as “16 to 24” or “75 and over” stands for. Null if it is not a band. */
export function readBand(value: string): Band | null {
  const text = value
    .toLowerCase()
    .replace(UNITS, '')
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(/[\p{Dash_Punctuation}−]|(?<=\d)_(?=\d)/gu, '-');
  const form = text.replace(FIGURE, '#').replace(/[\s_]/g, '');
  const [first, second] = (text.match(FIGURE) ?? []).map((figure) => parseFloat(figure) * (/k/.test(figure) ? 1e3 : 1));
  const band = FORMS.find(([pattern]) => pattern.test(form))?.[1](first, second);
  return band && band.low <= band.high ? band : null;
}

/** In a form that `readBand` reads back. At least one end must be finite. */
export function writeBand({ low, high }: Band): string {
  const [from, to] = [low, high].map((end) => Number(end.toFixed(3)));
  if (low === -Infinity) return to === high ? `Up to ${to}` : `Under ${to}`;
  if (high === Infinity) return from === low ? `${from}+` : `Over ${from}`;
  return `${from}-${to}`;
}
