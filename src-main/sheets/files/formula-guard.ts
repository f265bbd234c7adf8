/** What a spreadsheet program would run, after any guards that the text already begins with. */
const FORMULA_START = /^'*\s*[=+\-@]|^'*[\t\r]/;

/** A CSV file has no types, so a leading apostrophe is all that keeps text from becoming a formula. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** Undoes `guardFormula`, and the ="007" with which other programs protect leading zeros. */
export function unguardFormula(text: string): string {
  if (text[0] === "'") return FORMULA_START.test(text) ? text.slice(1) : text;
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
