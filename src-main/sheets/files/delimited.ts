import Papa from 'papaparse';
import { msg } from '../../../src-shared/language/message.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { isKnownHeading } from '../words/headings.ts';
import { unguardFormula } from './formula-guard.ts';
import { addRow, requireRoom } from './grid.ts';
import type { Grid, OpenedFile } from './grid.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE = { characters: 200_000, rows: 100 };

/** How well a separator cuts the text into rows of one width, under headings that mean something. */
function regularity(sample: string, delimiter: string): number {
  const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE.rows }).data;
  const byWidth = Map.groupBy(rows, (cells) => cells.length);
  byWidth.delete(1);
  const scores = [...byWidth].map(([width, alike]) => {
    const headed = alike.slice(0, 10).some((cells) => cells.some(isKnownHeading));
    return alike.length * (1 + Math.log2(width) / 10) * (headed ? 2 : 1);
  });
  return Math.max(0, ...scores);
}

function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE.characters).trimStart();
  const scores = SEPARATORS.map((separator) => (sample.includes(separator) ? regularity(sample, separator) : 0));
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/**
 * Mends what people type by hand, which a strict parser would run on into the following rows:
 * a space before an opening quotation mark, and a cell that merely begins with a quotation, as in "Bo" Lind.
 */
function mendQuotes(text: string, separator: string): string {
  if (!text.includes('"') || !SEPARATORS.includes(separator)) return text;
  const end = `(?=[${separator}\\n]|$)`;
  const cell = new RegExp(
    `(?<=^|[${separator}\\n]) *(?:("[^"]*(?:""[^"]*)*") *${end}|("[^"\\n${separator}]*"[^\\n${separator}]*))`,
    'g',
  );
  return text.replace(cell, (_, whole?: string, partial?: string) => whole ?? `"${partial?.replaceAll('"', '""')}"`);
}

/** Those that begin with more than a separator. */
function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (text[at + 1] !== '\n' && !SEPARATORS.includes(text[at + 1])) lines++;
  }
  return lines;
}

/** CSV and its relatives, and rows pasted from a spreadsheet. */
export function readDelimited(content: string, mayBeLookup: boolean): OpenedFile {
  const lines = content.replace(/\r\r\n|\r\n?/g, '\n');
  // Excel does not show its sep= line, so that line has no row number.
  const declared = /^"?sep=([^"\n])"?[,;\t ]*\n/i.exec(lines);
  const text = lines.slice(declared?.[0].length ?? 0);
  // Counting the lines takes a moment, where parsing millions takes seconds.
  if (mayBeLookup) requireRoom(countLines(text), true);
  const delimiter = declared?.[1] ?? guessSeparator(text);
  const grid: Grid = { tab: null, hidden: false, rows: [], endsMidLine: !text.endsWith('\n') };
  const problems: Problem[] = [];
  let row = 0;
  Papa.parse<string[]>(mendQuotes(text, delimiter), {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      row++;
      if (errors.length === 0) return addRow(grid, { row, cells: data.map(unguardFormula) }, mayBeLookup);
      const message = msg(
        'A quotation mark opens in this row and is not closed. Close it or remove it; if this is the last row, the file may be cut off.',
      );
      problems.push(error('unclosed-quote', message, { row }));
    },
  });
  return { grids: [grid], problems };
}
