import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { codes, COUNTS, csv, file, headCounts, PEOPLE, QUOTAS, quotasFile, read, workbook } from './support.ts';

const xlsx = workbook({ PEOPLE, QUOTAS });
const xls = workbook({ PEOPLE, QUOTAS }, 'biff8');
const ods = workbook({ PEOPLE, QUOTAS }, 'ods');
const SHEET = 'xl/worksheets/sheet1.xml';

function withPart(zip, name, change) {
  const parts = unzipSync(zip);
  return Buffer.from(
    zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name] ?? []).toString())) }, { level: 1 }),
  );
}

/** Changes the fields of one part's entry in a zip file's directory. */
function withEntry(zip, name, change) {
  const copy = Buffer.from(zip);
  change(copy.subarray(copy.lastIndexOf(name) - 46));
  return copy;
}

function compoundFile(...streams) {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, content] of streams) XLSX.CFB.utils.cfb_add(container, name, content);
  return XLSX.CFB.write(container, { type: 'buffer' });
}

/** An .xls whose first record is followed by FilePass, which says that the rest is encrypted. */
function lockedXls() {
  const stream = Buffer.from(XLSX.CFB.find(XLSX.CFB.read(xls, { type: 'buffer' }), 'Workbook').content);
  const filePass = Buffer.from([0x2f, 0, 6, 0, 0, 0, 1, 2, 3, 4]);
  return compoundFile(['Workbook', Buffer.concat([stream.subarray(0, 20), filePass, stream.subarray(20)])]);
}

const numbered = (count, row) => Array.from({ length: count }, (_, index) => row(index));
const addRows = (rows) => withPart(xlsx, SHEET, (xml) => xml.replace('</sheetData>', `${rows.join('')}</sheetData>`));

describe('a file that cannot be used is refused, by its cause', () => {
  it.each([
    ['nothing', 'empty-file', /empty/, () => ''],
    ['blank lines', 'empty-file', /empty/, () => '\n,,\n \n'],
    ['a PDF', 'wrong-file-type', /PDF/, () => '%PDF-1.7\n'],
    ['a picture', 'wrong-file-type', /picture/, () => Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')],
    ['JSON', 'wrong-file-type', /JSON/, () => '[{"id": 1, "name": "a"}]'],
    ['a web page', 'wrong-file-type', /web page/, () => '<!DOCTYPE html><html><p>Please sign in</p></html>'],
    ['a program', 'wrong-file-type', /other kind/, () => Buffer.from(numbered(2000, (index) => (index * 7) % 256))],
    ['a .docx', 'wrong-file-type', /Word/, () => zipSync({ 'word/document.xml': strToU8('<a/>') })],
    ['a .doc', 'wrong-file-type', /Word/, () => compoundFile(['WordDocument', Buffer.alloc(99)])],
    ['a zip of CSV files', 'wrong-file-type', /zip/, () => zipSync({ 'a.csv': strToU8(csv(PEOPLE)) })],
    ['prose', 'no-table', /No table/, () => 'Dear all\nThe list will follow\nBest wishes\n'],
    [
      'a locked .xlsx',
      'password-protected',
      /password/,
      () => compoundFile(['EncryptionInfo', Buffer.alloc(99)], ['EncryptedPackage', Buffer.alloc(99)]),
    ],
    ['a locked .xls', 'password-protected', /password/, lockedXls],
    [
      'a locked .ods',
      'password-protected',
      /password/,
      () => withPart(ods, 'META-INF/manifest.xml', (xml) => `${xml}<manifest:encryption-data/>`),
    ],
    ['a locked zip', 'password-protected', /password/, () => withEntry(xlsx, SHEET, (entry) => (entry[8] |= 1))],
    ['half an .xlsx', 'cut-off-file', /cut off/, () => xlsx.subarray(0, xlsx.length >> 1)],
    ['half an .ods', 'cut-off-file', /cut off/, () => ods.subarray(0, ods.length >> 1)],
    ['most of an .xls', 'cut-off-file', /cut off/, () => xls.subarray(0, xls.length - 1024)],
    [
      'an .xls with a record of the wrong length',
      'unreadable-file',
      /damaged/,
      () => {
        const copy = Buffer.from(xls);
        copy[copy.indexOf(Buffer.from([0xfd, 0, 10, 0])) + 3] = 1;
        return copy;
      },
    ],
    ['a damaged part', 'unreadable-file', /damaged/, () => withEntry(xlsx, SHEET, (entry) => (entry[16] ^= 1))],
    [
      'a part larger than it says',
      'unreadable-file',
      /damaged/,
      () =>
        withEntry(
          withPart(xlsx, SHEET, () => ' '.repeat(2 ** 24)),
          SHEET,
          (entry) => entry.writeUInt32LE(1000, 24),
        ),
    ],
    ['over 50 MB', 'over-limit', /50 MB/, () => Buffer.alloc(50 * 2 ** 20 + 1, 'a')],
    [
      'over 500 MB unzipped',
      'over-limit',
      /500 MB/,
      () => withEntry(xlsx, SHEET, (entry) => entry.writeUInt32LE(2 ** 30, 24)),
    ],
    ['501 columns', 'over-limit', /500 columns/, () => csv([numbered(501, (index) => `c${index}`)])],
    [
      '100,001 people',
      'over-limit',
      /100,000 people/,
      () => `id,Gender\n${numbered(100_001, (index) => `${index},Male\n`).join('')}`,
    ],
    ['far more lines', 'over-limit', /100,000 people/, () => 'a,b\n'.repeat(500_000)],
    [
      'far more rows',
      'over-limit',
      /100,000 people/,
      () => addRows(numbered(101_000, (index) => `<row r="${index + 10}"><c><v>1</v></c></row>`)),
    ],
    [
      'one row repeated a million times',
      'over-limit',
      /100,000 people/,
      () =>
        withPart(ods, 'content.xml', (xml) =>
          xml.replace('<table:table-row', '<table:table-row table:number-rows-repeated="1000000"'),
        ),
    ],
    [
      '501 groups',
      'over-limit',
      /500 groups/,
      () => csv([QUOTAS[0], ...numbered(501, (index) => ['Area', `a${index}`, 0, 1])]),
    ],
    [
      '31 features',
      'over-limit',
      /30 features/,
      () => csv([QUOTAS[0], ...numbered(31, (index) => [`f${index}`, 'a', 0, 1])]),
    ],
    [
      '1,001 panelists',
      'over-limit',
      /1,000 panelists/,
      () => csv([['id', 'status'], ...numbered(1001, (index) => [index, 'selected'])]),
    ],
  ])('%s', async (_, code, cause, content) => {
    const { problems } = await read(file('given.xlsx', content()));
    expect(problems).toMatchObject([{ severity: 'error', code, message: expect.stringMatching(cause) }]);
  });
});

it('reports every bad file at once, and reads the good one', async () => {
  const reading = await read([file('a.pdf', '%PDF-1.4'), file('b.csv', ''), quotasFile]);
  expect(reading.problems.map(({ file }) => file)).toEqual(['a.pdf', 'b.csv']);
  expect(reading.groups).toHaveLength(4);
});

it('says when a file is not what it was given as', async () => {
  expect(codes(await read(file('a.csv', csv(QUOTAS), 'roster')))).toEqual(['no-table']);
  expect(codes(await read(file('a.csv', csv(PEOPLE), 'quotas')))).toEqual(['missing-column']);
  expect(codes(await read(file('a.csv', csv(PEOPLE.slice(0, 1)), 'roster')))).toEqual(['no-people']);
});

it('reads a sheet that is formatted down to its millionth row', async () => {
  const empty = numbered(1_048_567, (index) => `<row r="${index + 10}"><c r="A${index + 10}" s="0"/></row>`);
  const reading = await read(file('roster.xlsx', addRows(empty)));
  expect([reading.problems, headCounts(reading)]).toEqual([[], COUNTS]);
});
