import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codes, csv, errors, file, PEOPLE, read, workbook } from './support.ts';

const roster = file('roster.csv', csv(PEOPLE), 'roster');
const readSheet = (rows, choices = {}) =>
  read([roster, file('targets.csv', csv(rows, ';'), 'quotas')], { size: 40, ...choices });
const seats = ({ groups }) => groups.map(({ min, max }) => `${min}-${max}`).join(' ');
const GROUPS = [
  ['Gender', 'Female'],
  ['Gender', 'Male'],
  ['Size', '1-2'],
  ['Size', '5-9'],
];
const sheet = (header, ...columns) => [
  header,
  ...GROUPS.map((group, at) => [...group, ...columns.map((cells) => cells[at])]),
];

const PERCENT = [51, 49, 30, 70];
const AT_40 = '20-21 19-20 12-12 28-28';

describe('shares', () => {
  it.each([
    [
      ['Category', 'Value', 'Percent'],
      ['51%', '49 %', '30%', '70%'],
    ],
    [['Category', 'Group', '% of population'], PERCENT],
    [
      ['feature', 'value', 'Population share'],
      [0.51, 0.49, 0.3, 0.7],
    ],
    [
      ['feature', 'value', 'Proportion'],
      ['51/100', '49/100', '3/10', '7/10'],
    ],
    [
      ['feature', 'value', 'Target'],
      ['51%', '49%', '30%', '70%'],
    ],
    [['feature', 'value', 'Target (%)'], PERCENT],
    [
      ['Merkmal', 'Ausprägung', 'Bevölkerungsanteil in Prozent'],
      ['51,0', '49,0', '30,0', '70,0'],
    ],
    [
      ['Merkmal', 'Ausprägung', 'Einwohner'],
      ['510.000', '490.000', '300', '700'],
    ],
    [
      ['Critère', 'Modalité', 'Part de la population'],
      ['0,51', '0,49', '0,3', '0,7'],
    ],
    [
      ['Catégorie', 'Valeur', 'Habitants'],
      ['51\u202f000', '49\u202f000', '3 000', '7 000'],
    ],
    [['Categoría', 'Valor', 'Porcentaje'], PERCENT],
    [
      ['Categoría', 'Grupo', 'Población'],
      ['5,100,000', '4,900,000', '3,000,000', '7,000,000'],
    ],
  ])('under %j become seats', async (header, cells) => {
    const reading = await readSheet(sheet(header, cells));
    expect([errors(reading), seats(reading)]).toEqual([[], AT_40]);
    expect(reading.groups.map(({ share }) => share)).toEqual([0.51, 0.49, 0.3, 0.7]);
  });

  it('in cells formatted as per cent are shares under any heading of seats', async () => {
    const book = workbook(
      { PEOPLE, Quotas: sheet(['feature', 'value', 'Quota'], [0.51, 0.49, 0.3, 0.7]) },
      'xlsx',
      ({ Sheets }) => {
        for (const row of [2, 3, 4, 5]) Sheets.Quotas[`C${row}`].z = '0%';
      },
    );
    expect(seats(await read(file('book.xlsx', book), { size: 40 }))).toBe(AT_40);
  });

  it('are rounded as exact arithmetic rounds them', async () => {
    const asked = fc.record({
      tenths: fc.integer({ min: 1, max: 999 }),
      over: fc.constantFrom(0, 0, 0, 7, 20),
      size: fc.constantFrom(10, 20, 30, 40, 100, 110, 200, 1000),
    });
    const holds = fc.asyncProperty(asked, async ({ tenths, over, size }) => {
      const parts = [tenths, 1000 - tenths + over];
      const rows = [['feature', 'value', '%'], ...parts.map((part, at) => [...GROUPS[at], part / 10])];
      const total = BigInt(1000 + over);
      const exact = parts
        .map((part) => BigInt(part * size))
        .map((product) => `${product / total}-${(product + total - 1n) / total}`);
      expect(seats(await readSheet(rows, { size }))).toBe(exact.join(' '));
    });
    await fc.assert(holds, {
      seed: 1,
      numRuns: 150,
      examples: [[{ tenths: 70, over: 0, size: 100 }], [{ tenths: 290, over: 0, size: 100 }]],
    });
  });

  it.each([
    [49, 49, []],
    [51, 51, []],
    [49, 48.9, ['shares-do-not-add-up']],
    [51.1, 51, ['shares-do-not-add-up']],
  ])('of %d and %d give %j', async (female, male, expected) => {
    const found = errors(await readSheet(sheet(['feature', 'value', 'percent'], [female, male, 30, 70])));
    expect(found).toMatchObject(expected.map((code) => ({ code, message: expect.stringContaining('“Gender”') })));
  });

  it('take the panel’s size by default, and ask for one where there is no panel', async () => {
    const rows = sheet(['feature', 'value', 'percent'], PERCENT);
    expect(seats(await readSheet(rows, { size: undefined }))).toBe('1-2 1-2 0-1 2-3');
    const noPanel = await read([
      file('roster.csv', csv(PEOPLE).replaceAll('selected', 'pool')),
      file('targets.csv', csv(rows)),
    ]);
    expect([codes(noPanel), noPanel.questions]).toEqual([['no-size'], { size: null }]);
  });

  it('are widened by slack, and give way to seats, which are not', async () => {
    const rows = sheet(['feature', 'value', 'share', 'min', 'max'], PERCENT, [18, 18, '', ''], [22, 22, '', '']);
    const reading = await readSheet(rows, { slack: 2 });
    expect([seats(reading), reading.groups[0].share]).toEqual(['18-22 18-22 10-14 26-30', 0.51]);
  });

  it('may be the limits themselves', async () => {
    expect(
      seats(await readSheet(sheet(['feature', 'value', 'Min %', 'Max %'], [45, 45, 20, 60], [55, 56, 40, 80]))),
    ).toBe('18-22 18-23 8-16 24-32');
  });

  it('leave out a census’s totals, above or below', async () => {
    const [header, female, male, ...size] = sheet(['feature', 'value', 'Residents'], [5100, 4900, 3000, 7000]);
    const reading = await readSheet([
      header,
      ['Gender', 'All usual residents', 10000],
      female,
      male,
      ...size,
      ['Size', 'Total', 10000],
    ]);
    expect([seats(reading), reading.unused.at(-1).rows]).toEqual([AT_40, [2, 7]]);
  });

  it('may stand in a table for each feature, on one tab or on several', async () => {
    const gender = [
      ['Gender', '%'],
      ['Female', 51],
      ['Male', 49],
    ];
    const size = [
      ['Size', 'Population'],
      ['1-2', 3000],
      ['5-9', 7000],
    ];
    const beside = gender.map((cells, at) => [...cells, '', ...size[at]]);
    for (const tabs of [{ Census: [...gender, [], ...size] }, { Census: beside }, { Gender: gender, Size: size }]) {
      expect(seats(await read(file('book.xlsx', workbook({ PEOPLE, ...tabs })), { size: 40 }))).toBe(AT_40);
    }
  });
});

describe('seats', () => {
  const [TARGET, LOW, HIGH] = [
    [2, 1, 1, 2],
    [1, 1, 0, 1],
    [3, 2, 2, 3],
  ];
  const RANGES = '1-3 1-2 0-2 1-3';

  it.each([
    [
      ['Target', 'Range'],
      [TARGET, ['1-3', '1 to 2', '0–2', '1 - 3']],
    ],
    [
      ['Target', 'Acceptable'],
      [TARGET, ['1-3', '1-2', '0-2', '1-3']],
    ],
    [
      ['Target', 'Lowest acceptable', 'Highest acceptable'],
      [TARGET, LOW, HIGH],
    ],
    [
      ['Soll', 'Untere Grenze', 'Obere Grenze'],
      [TARGET, LOW, HIGH],
    ],
    [
      ['Objectif', 'Plancher', 'Plafond'],
      [TARGET, LOW, HIGH],
    ],
    [
      ['Objetivo', 'Límite inferior', 'Límite superior'],
      [TARGET, LOW, HIGH],
    ],
  ])('under %j have the range as their limits', async (headings, columns) => {
    const reading = await readSheet(sheet(['feature', 'value', ...headings], ...columns));
    expect([reading.problems, seats(reading)]).toEqual([[], RANGES]);
  });

  it('are widened by a tolerance beside them', async () => {
    expect(seats(await readSheet(sheet(['feature', 'value', 'Target', '+/-'], TARGET, [1, 0, 1, 1])))).toBe(
      '1-3 1-1 0-2 1-3',
    );
  });

  it('in two columns are combined, or refused until one is passed over', async () => {
    const header = ['feature', 'value', 'Seats', 'Target'];
    expect(seats(await readSheet(sheet(header, [2, 1, '', ''], ['', '', 1, 2])))).toBe('2-2 1-1 1-1 2-2');
    const rows = sheet(header, [1, 2, 1, 2], TARGET);
    expect(errors(await readSheet(rows))).toMatchObject([{ code: 'duplicate-column' }]);
    const settled = await readSheet(rows, { columnRoles: [{ heading: 'seats', role: 'detail' }] });
    expect([settled.problems, seats(settled)]).toEqual([[], '2-2 1-1 1-1 2-2']);
  });
});

describe('a census table as it is printed', () => {
  const gender = (heading, ...rows) =>
    readSheet([['Category', 'Value', heading], ...rows.map((row) => ['Gender', ...row])]);

  it.each(['Both sexes', 'Ambos sexos', 'Borough total'])('has no group “%s”', async (total) => {
    expect(seats(await gender('Population', [total, 1000], ['Female', 500], ['Male', 500]))).toBe('20-20 20-20');
  });

  it.each(['Target', 'Share'])('may give ranges of per cents under %s', async (heading) => {
    expect(seats(await gender(heading, ['Female', '47.5-55%'], ['Male', '45% to 52.5%']))).toBe('19-22 18-21');
  });

  it('has a dash for nil, and stays whole around a cell that is no share', async () => {
    expect(seats(await gender('%', ['Female', 50], ['Other', '–'], ['Male', 50]))).toBe('20-20 0-0 20-20');
    const { problems } = await gender('%', ['Female', '50%'], ['Other', '<1%'], ['Male', '50%']);
    expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([{ code: 'bad-quota', row: 3 }]);
  });

  it('gets a hint where its figures stand under a heading of seats', async () => {
    const { problems } = await gender('Count', ['Female', 51000], ['Male', 49000]);
    expect(problems.map(({ message }) => message).join()).toContain('head the column “Percent” or “Population”');
  });
});
