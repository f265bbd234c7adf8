import Papa from 'papaparse';
import { guardFormula } from '../files/formula-guard.ts';

/** UTF-8 with a byte-order mark, without which Excel garbles accents. */
export function csvBytes(rows: (string | number)[][]): Uint8Array {
  const guarded = rows.map((cells) => cells.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell)));
  // Quoted, a semicolon cannot start a new cell, and so a formula, where Excel takes it for the separator.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
  return new TextEncoder().encode(`\ufeff${Papa.unparse(guarded, { quotes })}\r\n`);
}
