import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { utils as codePages } from 'xlsx/dist/cpexcel';
import {
  codes,
  COUNTS,
  csv,
  edited,
  errors,
  file,
  headCounts,
  idsOf,
  PEOPLE,
  QUOTAS,
  quotasFile,
  read,
  withColumn,
  workbook,
} from './support.ts';

const ACCENTED = edited(PEOPLE, 2, 'name', 'Zoë “Süd” – Côte, 5 €');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const encode = (page, text) => Buffer.from(codePages.encode(page, text));
const readRoster = (content) => read([file('roster', content, 'roster'), quotasFile]);
const cellsOf = ({ roster }) => roster.people.map(({ cells }) => cells);

describe('a roster reads the same, whatever its name says it is', () => {
  it.each([
    ['UTF-8', csv(ACCENTED)],
    ['UTF-8 with a mark', `\ufeff${csv(ACCENTED, ',', '\r\n')}`],
    ['old Mac line ends', csv(ACCENTED, ',', '\r')],
    ['semicolons in Windows-1252', encode(1252, csv(ACCENTED, ';'))],
    ['bars', csv(ACCENTED, '|')],
    ['rows pasted from a spreadsheet', csv(ACCENTED, '\t', '\r\n').trimEnd()],
    ["Excel's Unicode text", utf16(`\ufeff${csv(ACCENTED, '\t')}`)],
    ['UTF-16 without a mark', utf16(csv(ACCENTED))],
    ['big-endian UTF-16', utf16(`\ufeff${csv(ACCENTED)}`).swap16()],
    ['a sep= line', `sep=^\r\n${csv(ACCENTED, '^')}`],
    ...['xlsx', 'xlsb', 'biff8', 'ods', 'fods', 'xlml', 'html'].map((type) => [
      type,
      workbook({ Sheet1: ACCENTED }, type),
    ]),
  ])('%s', async (_, content) => {
    const reading = await readRoster(content);
    expect(reading.problems).toEqual([]);
    expect(cellsOf(reading)).toEqual(ACCENTED.slice(1));
    expect(reading.roster.people[0].place.row).toBe(2);
    expect(headCounts(reading)).toEqual(COUNTS);
  });
});

describe('text files', () => {
  it.each([
    [1250, 'Michał Żółć Wąż'],
    [1250, 'Jiří Dvořák Němec'],
    [1250, 'Győző Szűcs Erdős'],
    [1251, 'Анна Иванова из города Москва'],
    [1253, 'Μαρία Παπαδοπούλου από την Αθήνα'],
    [1254, 'Işık Yılmaz Doğan'],
    [10000, 'Jürgen Müller Renée'],
    [850, 'Jürgen Müller Renée'],
    [932, 'やまだ たろう とうきょう の かいしゃ'],
  ])('finds code page %i for %s, and says that it guessed', async (page, name) => {
    const reading = await readRoster(encode(page, csv(edited(PEOPLE, 2, 'name', name))));
    expect(cellsOf(reading)[0][1]).toBe(name);
    expect(codes(reading)).toEqual(['guessed-encoding']);
  });

  it.each(['Søren Kjær', 'Hélène Muñoz Jürgen Åberg', 'Hélène Gómez', 'João Conceição', 'O’Neill'])(
    'keeps Windows-1252 for %s',
    async (name) => {
      const reading = await readRoster(encode(1252, csv(edited(PEOPLE, 2, 'name', name))));
      expect([cellsOf(reading)[0][1], reading.problems]).toEqual([name, []]);
    },
  );

  it('reads a file joined from UTF-8 and Windows-1252', async () => {
    const rows = edited(edited(PEOPLE, 2, 'name', 'Süd'), 9, 'name', 'Côte');
    const reading = await readRoster(
      Buffer.concat([Buffer.from(csv(rows.slice(0, 5))), encode(1252, csv(rows.slice(5)))]),
    );
    expect(cellsOf(reading)).toEqual(rows.slice(1));
  });

  it('is not misled by commas in a title and in every row', async () => {
    const rows = withColumn(PEOPLE, 'address', Array(8).fill('Flat 1, 2 High Street, Town, County, Land, Earth'));
    expect(cellsOf(await readRoster(`Assembly, spring, draft\n${csv(rows, ';')}`))).toEqual(rows.slice(1));
  });

  it('counts a cell with a line break as one row', async () => {
    const reading = await readRoster(csv(edited(edited(PEOPLE, 2, 'name', 'Two\nlines'), 4, 'Gender', 'Femal')));
    expect(errors(reading)).toMatchObject([{ row: 4, column: 'Gender' }]);
  });

  it('reads quotation marks as people type them, and ="007"', async () => {
    const text = csv(PEOPLE)
      .replace('Volunteer 1', '"Bo" Lind')
      .replace('Volunteer 2', ' "Lind, Bo"')
      .replace('03', '="03"');
    const reading = await readRoster(text);
    expect(
      cellsOf(reading)
        .slice(0, 2)
        .map((cells) => cells[1]),
    ).toEqual(['"Bo" Lind', 'Lind, Bo']);
    expect(idsOf(reading, 'panel')).toEqual(['01', '02', '03']);
  });

  it('names the row of a quotation mark that is never closed', async () => {
    const reading = await readRoster(csv(PEOPLE).replace('Volunteer 7', '"Volunteer 7'));
    expect(errors(reading)).toMatchObject([{ code: 'unclosed-quote', row: 8 }]);
  });

  it('does not take an unquoted 0,25 for a probability of 0', async () => {
    const text = csv(withColumn(PEOPLE, 'dropout_probability', Array(8).fill('0;25'))).replaceAll(';', ',');
    expect((await readRoster(text)).problems).toMatchObject([
      { code: 'extra-cells', row: 2, rows: [2, 3, 4, 5, 6, 7, 8, 9] },
    ]);
  });

  it('notices a file that ends in the middle of a row', async () => {
    const text = csv(withColumn(PEOPLE, 'phone', Array(8).fill('07700 900000'))).slice(0, -14);
    expect(errors(await readRoster(text))).toMatchObject([{ code: 'cut-off-file', row: 9 }]);
  });
});

describe.each(['xlsx', 'biff8'])('cells of a workbook (%s)', (type) => {
  it('keeps the zeros that a format shows, and the digits that it hides', async () => {
    const rows = [
      ['id', 'dropout_probability', 'share', 'phone', 'consent', 'born'],
      [
        { t: 'n', v: 7, z: '0000' },
        { t: 'n', v: 0.125, z: '0%' },
        { t: 'n', v: 0.1 + 0.2, z: '0' },
        447700900123,
        true,
        { t: 'n', v: 36526, z: 'd/m/yy' },
      ],
    ];
    const reading = await read(file('roster', workbook({ Sheet1: rows }, type)));
    expect(cellsOf(reading)).toEqual([['0007', '12.5%', '0.3', '447700900123', 'TRUE', '2000-01-01']]);
  });

  it('spreads merged cells over their rows', async () => {
    const quotas = [
      ['Targets'],
      ['category', 'name', 'Seats'],
      [null, null, 'min', 'max'],
      QUOTAS[1],
      [null, 'Male', 1, 2],
      ['Size', '1-2', 1],
      [null, '5-9', 2, 2],
    ];
    const merge = (book) => {
      book.Sheets.Targets['!merges'] = ['A1:D1', 'A2:A3', 'B2:B3', 'C2:D2', 'A4:A5', 'A6:A7', 'C6:D6'].map(
        XLSX.utils.decode_range,
      );
      book.Sheets.People['!merges'] = [XLSX.utils.decode_range('C2:C4')];
    };
    const people = edited(edited(PEOPLE, 3, 'status', null), 4, 'status', null);
    const reading = await read(file('roster', workbook({ Targets: quotas, People: people }, type, merge)));
    expect([reading.problems, headCounts(reading)]).toEqual([[], COUNTS]);
  });
});

it("reads dates from a workbook that counts days from 1904, as old Macs' do", async () => {
  const people = edited(PEOPLE, 3, 'Size', { t: 'n', v: 46151 - 1462, z: 'd-mmm' });
  const bytes = workbook({ people, QUOTAS }, 'xlsx', (book) => (book.Workbook = { WBProps: { date1904: true } }));
  expect(headCounts(await read(file('roster.xlsx', bytes)))).toEqual(COUNTS);
});
