// How the time to import a workbook grows with its rows, and what Understudy adds to SheetJS's own parsing.
import * as XLSX from 'xlsx';
import { readFiles } from '../../src-main/sheets/read.ts';
import { median } from './judge.ts';

const SIZES = [2_000, 20_000];
const ROUNDS = 5;
const PANEL = 200;
const FEATURES = {
  Gender: ['Female', 'Male', 'Non-binary'],
  Age: ['16-29', '30-44', '45-64', '65+'],
  Region: ['North', 'East', 'Süd', 'West', 'Côte'],
  Education: ['1', '2', '3', '4', '5', '6', '7'],
};

function syntheticWorkbook(size: number): Buffer {
  const header = [
    'id',
    'name',
    'email',
    'address',
    'postcode',
    'status',
    ...Object.keys(FEATURES),
    'dropout_probability',
  ];
  const people = Array.from({ length: size }, (_, index) => [
    `R${String(index).padStart(6, '0')}`,
    `Volunteer ${index}`,
    `volunteer${index}@example.org`,
    `${index} Long Road`,
    `ZZ${index % 90} 1AA`,
    index < PANEL ? 'selected' : 'pool',
    ...Object.values(FEATURES).map((values) => values[index % values.length]),
    (index % 300) / 1000,
  ]);
  const quotas = Object.entries(FEATURES).flatMap(([feature, values]) =>
    values.map((value) => [feature, value, 1, PANEL]),
  );
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([header, ...people]), 'Respondents');
  XLSX.utils.book_append_sheet(
    book,
    XLSX.utils.aoa_to_sheet([['category', 'name', 'min', 'max'], ...quotas]),
    'Categories',
  );
  return XLSX.write(book, { type: 'buffer', bookSST: true, compression: true });
}

async function importUncached(bytes: Buffer, size: number): Promise<void> {
  // Only the files of the last import are remembered, so an import of none forgets them.
  await readFiles({ files: [], choices: {} });
  const { roster, problems } = await readFiles({
    files: [{ name: 'roster.xlsx', bytes, purpose: 'any' }],
    choices: { size: PANEL, ageOn: '2027-03-06' },
  });
  if (roster?.people.length !== size || problems.length > 0) throw new Error('The workbook was misread.');
}

async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A form's export with dates of birth and postcodes, a census, and a lookup of whole postcodes. */
function signUpWorkbook(size: number, postcodes: number): Buffer {
  const letter = (index: number): string => String.fromCharCode(65 + (Math.floor(index) % 26));
  const postcode = (index: number): string =>
    `Z${letter(index / 9900)}${1 + (index % 99)} ${Math.floor(index / 99) % 10}${letter((index / 990) % 10)}A`;
  const { Gender, Age, Region } = FEATURES;
  const people = Array.from({ length: size }, (_, index) => [
    `Volunteer ${index}`,
    `volunteer${index}@example.org`,
    new Date(Date.UTC(1940, 0, 1 + ((index * 7919) % 25_000))).toLocaleDateString('en-GB', { timeZone: 'UTC' }),
    postcode((index * 7) % postcodes).toLowerCase(),
    Gender[index % 3],
  ]);
  const tabs = {
    Responses: [['Full name', 'Email', 'Date of birth', 'Postcode', 'What is your gender?'], ...people],
    Census: [
      ['Category', 'Value', 'Population'],
      ...Object.entries({ Gender, Age, Region }).flatMap(([feature, values]) =>
        values.map((value) => [feature, value, 1000]),
      ),
    ],
    Postcodes: [
      ['Postcode', 'Region'],
      ...Array.from({ length: postcodes }, (_, index) => [postcode(index), Region[index % 5]]),
    ],
  };
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(tabs))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookSST: true, compression: true });
}

export async function benchmarkImport(): Promise<void> {
  const results = [];
  const workbooks = [
    ...SIZES.map((size) => ({ name: 'Prepared, 11 columns', size, bytes: syntheticWorkbook(size) })),
    { name: 'Dates of birth, 50,000 postcodes', size: 20_000, bytes: signUpWorkbook(20_000, 50_000) },
  ];
  for (const { name, size, bytes } of workbooks) {
    const times: { ours: number[]; sheetJs: number[] } = { ours: [], sheetJs: [] };
    // In turns, so that both meet the same load on the machine. The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      times.sheetJs.push(await milliseconds(() => XLSX.read(bytes, { dense: true })));
      times.ours.push(await milliseconds(() => importUncached(bytes, size)));
    }
    results.push({ name, size, ours: median(times.ours.slice(1)), sheetJs: median(times.sheetJs.slice(1)) });
  }

  console.log(`Importing a synthetic workbook (median of ${ROUNDS})\n`);
  console.log('| Workbook | Rows | Import, ms | SheetJS alone, ms | Ratio |\n| --- | --- | --- | --- | --- |');
  for (const { name, size, ours, sheetJs } of results) {
    console.log(`| ${name} | ${size} | ${ours.toFixed(0)} | ${sheetJs.toFixed(0)} | ${(ours / sheetJs).toFixed(2)} |`);
  }
  const [small, large] = results;
  console.log(`\nTen times the rows take ${(large.ours / small.ours).toFixed(1)} times as long (the aim: at most 12).`);
  console.log('The aim for 20,000 rows is a ratio of at most 2.');
}

if (import.meta.main) await benchmarkImport();
