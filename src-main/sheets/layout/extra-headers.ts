// Survey tools put more rows between the headings and the people: the questions in full, and their own codes.
import { countFilled } from '../files/grid.ts';
import type { Row } from '../files/grid.ts';
import { isBlank, wordKey } from '../match-key.ts';
import { isMissing } from '../words/vocabulary.ts';
import type { Table } from './table.ts';

const TOOLS_OWN =
  /^\s*(\{\s*"ImportId"|((Open-Ended )?Response|(Offene )?(Antwort|Beantwortung)|Réponse( ouverte)?|Respuesta( abierta)?)\s*$)/;
const MOST = 3;

/** Whether a row is Qualtrics's third, which stands two rows below its headings. */
export function holdsImportIds(row: Row | undefined): boolean {
  return Boolean(row?.cells.some((cell) => /^\s*\{\s*"ImportId"/.test(cell)));
}

function restatesHeadings({ headings, rows }: Table, index: number): boolean {
  const { cells } = rows[index];
  const below = rows.slice(index + 1, index + 50);
  const standsOverFigures = (cell: string, at: number): boolean =>
    below.length > 2 && !/\d/.test(cell) && !isMissing(cell) && below.every((other) => /\d/.test(other.cells[at]));
  // An answer such as "Selected" may equal its heading, but other people give it too.
  const isLabel = (cell: string, at: number): boolean =>
    (TOOLS_OWN.test(cell) ||
      /\p{L}\s?\?\s*$/u.test(cell) ||
      wordKey(cell) === wordKey(headings[at]) ||
      (headings.includes('ResponseId') && standsOverFigures(cell, at))) &&
    !isBlank(cell) &&
    !below.some((other) => other.cells[at] === cell);
  const labels = cells.filter(isLabel);
  return labels.some((cell) => TOOLS_OWN.test(cell)) || (labels.length > 1 && labels.length >= countFilled(cells) / 2);
}

/** Takes such rows out of the table. Gives the question in full, for each heading that has one. */
export function dropExtraHeaders(table: Table): Map<string, string> {
  const { rows, headings } = table;
  let extra = rows.slice(0, MOST).findIndex(holdsImportIds) + 1;
  while (extra < Math.min(MOST, rows.length) && restatesHeadings(table, extra)) extra++;
  const [first] = rows.splice(0, extra);
  const labels = headings.map((heading, at): [string, string] => [heading, first?.cells[at].trim() ?? '']);
  return new Map(labels.filter(([, label]) => label !== '' && !TOOLS_OWN.test(label)));
}
