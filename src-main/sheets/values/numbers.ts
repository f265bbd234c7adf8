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
