// How the time to import a workbook grows with its rows, and what Understudy adds to SheetJS's own parsing.
import * as XLSX from 'xlsx';
import { readFiles } from '../../src-main/sheets/read.ts';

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
    choices: {},
  });
  if (roster?.people.length !== size || problems.length > 0) throw new Error('The workbook was misread.');
}

async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}

export async function benchmarkImport(): Promise<void> {
  const results = [];
  for (const size of SIZES) {
    const bytes = syntheticWorkbook(size);
    const times: { ours: number[]; sheetJs: number[] } = { ours: [], sheetJs: [] };
    // In turns, so that both meet the same load on the machine. The first round only warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      times.sheetJs.push(await milliseconds(() => XLSX.read(bytes, { dense: true })));
      times.ours.push(await milliseconds(() => importUncached(bytes, size)));
    }
    results.push({ size, ours: median(times.ours.slice(1)), sheetJs: median(times.sheetJs.slice(1)) });
  }

  console.log(`Importing a synthetic workbook of 11 columns (median of ${ROUNDS})\n`);
  console.log('| Rows | Import, ms | SheetJS alone, ms | Ratio |\n| --- | --- | --- | --- |');
  for (const { size, ours, sheetJs } of results) {
    console.log(`| ${size} | ${ours.toFixed(0)} | ${sheetJs.toFixed(0)} | ${(ours / sheetJs).toFixed(2)} |`);
  }
  const [small, large] = results;
  console.log(`\nTen times the rows take ${(large.ours / small.ours).toFixed(1)} times as long (the aim: at most 12).`);
  console.log(`The larger takes ${(large.ours / large.sheetJs).toFixed(2)} times SheetJS's time (the aim: at most 2).`);
}

if (import.meta.main) await benchmarkImport();
