import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as XLSX from 'xlsx';
import { FIXTURES } from '../support/shared-material.ts';

export interface TestFile {
  name: string;
  buffer: Buffer;
}

export type Row = Record<string, string>;

export function fileAt(...path: string[]): TestFile {
  return { name: basename(join(...path)), buffer: readFileSync(join(...path)) };
}

export function textFile(name: string, lines: string[]): TestFile {
  return { name, buffer: Buffer.from(lines.join('\n')) };
}

export function workbook(name: string, sheets: Record<string, Row[]>): TestFile {
  const book = XLSX.utils.book_new();
  for (const [tab, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.json_to_sheet(rows), tab);
  return { name, buffer: XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }) };
}

/** The rows of the named sheet, or of the first. */
export function rowsOf({ buffer }: TestFile, tab?: string): Row[] {
  const book = XLSX.read(buffer, { raw: true });
  return XLSX.utils.sheet_to_json(book.Sheets[tab ?? book.SheetNames[0]], { raw: false, defval: '' });
}

export function instanceFiles(name: string): TestFile[] {
  return ['roster.csv', 'quotas.csv'].map((file) => fileAt(FIXTURES, 'instances', name, file));
}

/** The synthetic town of 30 seats and 209 other volunteers, with names and telephone numbers added. */
export function town(): { people: Row[]; quotas: Row[] } {
  const [roster, quotas] = instanceFiles('town-30').map((file) => rowsOf(file));
  const people = roster.map((row, index) => {
    const digits = String(index + 1).padStart(3, '0');
    return { name: `Volunteer ${digits}`, phone: `07700 900${digits}`, ...row };
  });
  return { people, quotas };
}

/** Three synthetic past assemblies, with 6 dropouts of 30, 4 of 36 and 5 of 34. */
export function smallHistory(): TestFile[] {
  return [1, 2, 3].map((number) => fileAt(FIXTURES, 'history', `small-${number}.csv`));
}

/** The file with whole cells given other words. */
export function reworded({ name, buffer }: TestFile, words: Record<string, string>): TestFile {
  const lines = buffer.toString().split(/\r?\n/);
  return textFile(
    name,
    lines.map((line) => line.replace(/[^,]+/g, (cell) => words[cell] ?? cell)),
  );
}

/** Four seats, small enough to work out by hand whom to call. */
export const VILLAGE = [
  'id,name,phone,status,Gender,Area',
  '1,Panelist 1,07700 900001,selected,Female,North',
  '2,Panelist 2,07700 900002,selected,Female,South',
  '3,Panelist 3,07700 900003,selected,Male,North',
  '4,Panelist 4,07700 900004,selected,Male,South',
  '5,Volunteer 5,07700 900005,pool,Female,North',
  '6,Volunteer 6,07700 900006,pool,Male,South',
];

export const VILLAGE_QUOTAS = textFile('quotas.csv', [
  'category,name,min,max',
  'Gender,Female,2,2',
  'Gender,Male,2,2',
  'Area,North,2,2',
  'Area,South,2,2',
]);

export function village(lines = VILLAGE): TestFile[] {
  return [textFile('village.csv', lines), VILLAGE_QUOTAS];
}
