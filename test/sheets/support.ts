import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as XLSX from 'xlsx';
import { checkAssembly } from '../../src-main/sheets/check.ts';
import { readFiles } from '../../src-main/sheets/read.ts';

export const file = (name, content, purpose = 'any') => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
  purpose,
});

export const fromDisk = (path, purpose = 'any') => file(basename(path), readFileSync(path), purpose);

export const csv = (rows, separator = ',', lineEnd = '\n') =>
  rows
    .map((cells) =>
      cells
        .map((cell) => String(cell ?? ''))
        .map((cell) => (/["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(separator),
    )
    .join(lineEnd) + lineEnd;

/** A workbook from tabs of rows. `adjust` may change SheetJS's model before it is written. */
export function workbook(tabs, bookType = 'xlsx', adjust = undefined) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(tabs))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  adjust?.(book);
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true, compression: true });
}

export const read = (files, choices = {}, rest = {}) => readFiles({ files: [files].flat(), choices, ...rest });

export const codes = ({ problems }) => problems.map(({ code }) => code);
export const errors = ({ problems }) => problems.filter(({ severity }) => severity === 'error');
export const idsOf = ({ roster }, standing) =>
  roster.people
    .filter((person) => person.standing === standing)
    .map(({ id }) => id)
    .sort();

export const headCounts = ({ roster, groups }) =>
  checkAssembly({ roster, groups, dropout: { kind: 'rate', rate: 0.1 } }).groups;

/** A small synthetic assembly: 01 to 03 are the panel. */
export const PEOPLE = [
  ['id', 'name', 'status', 'Gender', 'Size'],
  ['01', 'Volunteer 1', 'selected', 'Female', '1-2'],
  ['02', 'Volunteer 2', 'selected', 'Male', '5-9'],
  ['03', 'Volunteer 3', 'selected', 'Female', '5-9'],
  ['04', 'Volunteer 4', 'pool', 'Male', '1-2'],
  ['05', 'Volunteer 5', 'pool', 'Female', '5-9'],
  ['06', 'Volunteer 6', 'pool', 'Male', '5-9'],
  ['07', 'Volunteer 7', 'pool', 'Male', '1-2'],
  ['08', 'Volunteer 8', 'pool', 'Female', '1-2'],
];
export const QUOTAS = [
  ['category', 'name', 'min', 'max'],
  ['Gender', 'Female', 1, 2],
  ['Gender', 'Male', 1, 2],
  ['Size', '1-2', 1, 1],
  ['Size', '5-9', 2, 2],
];
export const COUNTS = [
  { feature: 'Gender', value: 'Female', min: 1, max: 2, panel: 2, pool: 2 },
  { feature: 'Gender', value: 'Male', min: 1, max: 2, panel: 1, pool: 3 },
  { feature: 'Size', value: '1-2', min: 1, max: 1, panel: 1, pool: 3 },
  { feature: 'Size', value: '5-9', min: 2, max: 2, panel: 2, pool: 2 },
];

export const quotasFile = file('quotas.csv', csv(QUOTAS), 'quotas');

export const without = (rows, ...headings) =>
  rows.map((cells) => cells.filter((_, position) => !headings.includes(rows[0][position])));

/** The rows with one cell changed. `row` is the spreadsheet's number. */
export const edited = (rows, row, heading, value) =>
  rows.with(row - 1, rows[row - 1].with(rows[0].indexOf(heading), value));

export const withColumn = (rows, heading, cells) =>
  rows.map((row, index) => [...row, index ? (cells[index - 1] ?? '') : heading]);

/** Reads these rows as a CSV roster, with the standard quotas. */
export const readRows = (rows, choices = {}, rest = {}) =>
  read([file('roster.csv', csv(rows), 'roster'), quotasFile], choices, rest);

/** All that a choice of alternates depends on, in an order of its own. */
export function asUsed(data) {
  const { groups, profiles, probabilities, households } = checkAssembly(data);
  const people = data.roster.people.map(({ id, standing, dropped }, index) => [
    id,
    { standing, dropped, profile: profiles[index], probability: probabilities[index], household: households[index] },
  ]);
  return { groups, people: new Map(people) };
}

/** A run that chose these alternates. Its figures are made up. */
export function runOf(alternates, groups) {
  const score = { scenarios: 5000, loss: { mean: 0.5, standardError: 0.01 }, quotasMet: 3.25, seatsShort: 0.8 };
  const settings = {
    budget: alternates.length,
    method: 'auto',
    loss: 'linear',
    effort: 'standard',
    seed: Number.MAX_SAFE_INTEGER,
  };
  const about = { version: '1.0.0', fingerprint: 'ab'.repeat(32), createdAt: '2026-01-02T03:04:05.000Z' };
  return { alternates, groups, score, without: score, scenarios: 1000, interrupted: null, settings, ...about };
}
