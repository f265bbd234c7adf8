import { bandsBehind } from './date-bands.ts';

const DECIMAL = /^\+?(\d+[.,]?\d*|[.,]\d+)(?:e([+-]?\d+))?$/i;

function tidy(text: string): string {
  return text.normalize('NFKC').replace(/^'|[\s\p{Default_Ignorable_Code_Point}]/gu, '');
}

/** A number that is not negative, with a decimal point or comma, times 10 to the power `shift`; otherwise null. */
function decimal(text: string, shift: number): number | null {
  const match = DECIMAL.exec(text);
  // Shifting the exponent, unlike dividing, makes 7% exactly the number 0.07.
  return match ? Number(`${match[1].replace(',', '.')}e${Number(match[2] ?? 0) + shift}`) : null;
}

/** A number of seats, such as 12, 12.0 or 1,000; otherwise null. */
export function readSeats(text: string): number | null {
  const seats = decimal(tidy(text).replace(/^([1-9])[.,](\d{3})$/, '$1$2'), 0);
  return Number.isSafeInteger(seats) ? seats : null;
}

const RANGE =
  /^(?:from|between|von|zwischen|de|entre)?([\d.,]+)(%?)(?:[-‐‑‒–—−]+|\.\.+|to|and|bis|und|[aà]|et|y)([\d.,]+)(%?)$/i;

/** The two ends of a range such as 10-12, 45 to 55% or 11 ± 1, also if a spreadsheet made a date of it; otherwise null. */
export function readRange(text: string): [string, string] | null {
  const plain = tidy(text).replace(/^[([](.*)[)\]]$/, '$1');
  const [, low, lowMark, high, highMark] = RANGE.exec(plain) ?? [];
  if (low) return [low + (lowMark || highMark), high + (highMark || lowMark)];
  const [, middle, margin] = (/^(\d+)(?:±|\+\/?[-−])(\d+)$/.exec(plain) ?? []).map(Number);
  if (margin !== undefined) return [String(Math.max(0, middle - margin)), String(middle + margin)];
  const rising = /^\d+$/.test(plain)
    ? []
    : bandsBehind(text)
        .map((band) => band.split('-'))
        .filter(([a, b]) => Number(a) < Number(b));
  return rising.length === 1 ? [rising[0][0], rising[0][1]] : null;
}

const GROUPED = /^[1-9]\d{0,2}([.,'’]\d{3})+$/;

/**
 * One feature's shares or, `inPeople`, its head counts, without any per cent sign. Null for a cell that is no number.
 * A point or comma before three digits marks thousands only among head counts, and only if all of them can be read so.
 */
export function readAmounts(cells: readonly string[], inPeople: boolean): (number | null)[] {
  const texts = cells.map(tidy);
  const areWhole = inPeople && texts.every((text) => GROUPED.test(text) || /^\d+$/.test(text) || !/\d/.test(text));
  return texts.map((text) => {
    const [, above, below] = (/^(\d+)[/⁄](\d+)$/.exec(text) ?? []).map(Number);
    if (below) return above / below;
    // A census prints a dash for nil.
    if (/^\p{Dash_Punctuation}$/u.test(text)) return 0;
    const bare = text.replace(/^%|%$/, '');
    return decimal(areWhole ? bare.replace(/[.,'’]/g, '') : bare.replace(/[.,'’](?=\d{3}[.,])/g, ''), 0);
  });
}

/**
 * Reads the cells of one column as probabilities: 0.15, 0,15 or 15%. A bare 15 counts only under a heading that says
 * per cent; elsewhere it is refused, because a bare 1 could then mean two things.
 */
export function probabilityReader(heading: string, cells: readonly string[]): (text: string) => number | null {
  const inPercent = /%|percent|pct|prozent/i.test(heading) && cells.some((cell) => (decimal(tidy(cell), 0) ?? 0) > 1);
  return (text) => {
    const bare = tidy(text).replace(/^%|%$/, '');
    const probability = decimal(bare, inPercent || bare !== tidy(text) ? -2 : 0);
    return probability !== null && probability <= 1 ? probability : null;
  };
}
