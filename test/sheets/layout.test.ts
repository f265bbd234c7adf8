import { describe, expect, it } from 'vitest';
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
  readRows,
  withColumn,
  without,
  workbook,
} from './support.ts';

const [HEADER, ...ROWS] = PEOPLE;
const PLAIN = without(PEOPLE, 'status');
const rowsOf = (...numbers) => [PLAIN[0], ...numbers.map((number) => PLAIN[number])];
const readQuotas = (rows) => read([file('roster.csv', csv(PEOPLE)), file('second.xlsx', workbook({ Sheet1: rows }))]);
const readTabs = (tabs, choices) => read(file('roster.xlsx', workbook(tabs), 'roster'), choices);

function expectClean(reading) {
  expect(reading.problems).toEqual([]);
  expect(headCounts(reading)).toEqual(COUNTS);
}

describe('a table of people is found', () => {
  it.each([
    ['under titles', [['Transport assembly'], ['Name:', 'Spring'], [], ...PEOPLE]],
    ['under a title as wide as itself', [['Assembly', 'Spring', 'Draft', 'Private', 'v2'], ...PEOPLE]],
    ['among empty rows and columns', [[], ...PEOPLE.flatMap(([id, ...rest]) => [[null, id, null, ...rest], []])]],
    ['above notes', [...PEOPLE, [], ['Checked on Monday'], [null, 'Ask about travel']]],
    ['directly above a note', [...PEOPLE, ['Exported from the register on Monday']]],
    ['above a total', [...PEOPLE, ['Total', 8, 3, 8, 8]]],
    ['above an unlabelled total', [...PEOPLE, [null, 8]]],
    ['above a summary', [...PEOPLE, [], ['Female', 4], ['Male', 4], [null, null, null, 'Female', 4]]],
    ['above unticked boxes', [...PEOPLE, ...Array(40).fill([null, null, null, null, null, 'FALSE'])]],
    ['around a subheading', [HEADER, ...ROWS.slice(0, 3), ['Second wave of replies'], ...ROWS.slice(3)]],
    ['around a repeated header', [HEADER, ...ROWS.slice(0, 3), HEADER, ...ROWS.slice(3)]],
    ['under a ruled line', [HEADER, HEADER.map(() => '---'), ...ROWS]],
    ['under a header two rows deep', [['id', 'About them', null, 'Features'], [null, ...HEADER.slice(1)], ...ROWS]],
  ])('%s', async (_, rows) => {
    const padded = rows.map((cells) => Array.from({ length: 7 }, (_, position) => cells[position]));
    for (const reading of [await readTabs({ Sheet1: rows, Sheet2: QUOTAS }), await readRows(padded)]) {
      expectClean(reading);
      expect(idsOf(reading, 'panel')).toEqual(['01', '02', '03']);
    }
  });

  it('never takes a person with blanks for a note', async () => {
    const reading = await readRows([...PEOPLE, [], ['09', 'Volunteer 9', '', '', '']]);
    expect(errors(reading)).toMatchObject([11, 11].map((row) => ({ code: 'blank-value', row })));
  });

  it('warns of a row that might be either', async () => {
    const reading = await readRows([HEADER, ['', 'Volunteer 9', '', '', ''], ...ROWS]);
    expect(reading.problems).toMatchObject([{ severity: 'warning', code: 'skipped-row', row: 2 }]);
  });

  it('refuses to choose between two different columns under one heading', async () => {
    const reading = await readRows(withColumn(PEOPLE, 'Gender', Array(8).fill('Male')));
    expect(errors(reading)).toMatchObject([{ code: 'duplicate-column', row: 1, column: 'Gender' }]);
  });
});

describe('quotas', () => {
  const body = QUOTAS.slice(1);

  it.each([
    'feature,value,min,max',
    'category,feature,min,max',
    'Category, Name ,Minimum number of seats,Max.',
    'Kategorie,Name,Minimum,Maximum',
    'Merkmal,Ausprägung,Mindestanzahl,Höchstanzahl',
    'Kategorie,Merkmal,von,bis',
    'Catégorie,Nom,Min,Max',
    'Caractéristique,Valeur,Minimum,Maximum',
    'Categoría,Nombre,Mínimo,Máximo',
    'Question,Answer,min,max',
  ])('are read under %s', async (header) => expectClean(await readQuotas([header.split(','), ...body])));

  it.each([
    'feature,value,count',
    'category,name,target',
    'Kategorie,Wert,Anzahl',
    'catégorie,valeur,nombre',
    'categoría,nombre,cantidad',
  ])('are exact under %s', async (header) => {
    const { groups } = await readQuotas([
      header.split(','),
      ...COUNTS.map(({ feature, value, panel }) => [feature, value, panel]),
    ]);
    expect(groups).toEqual(COUNTS.map(({ feature, value, panel }) => ({ feature, value, min: panel, max: panel })));
  });

  it.each([
    [
      'extra columns',
      [
        ['Notes', 'category', 'name', 'suggest min', 'suggest max', 'Min %', 'max', 'min'],
        ...body.map(([feature, value, min, max]) => ['see census', feature, value, 9, 9, 50, max, min]),
      ],
    ],
    ['a header two rows deep', [['category', 'name', 'Seats'], [null, null, 'min', 'max'], ...body]],
    ['a title', [['Status', 'Draft', 'Spring'], ...QUOTAS]],
    [
      'ranges in one column',
      [['feature', 'value', 'seats'], ...body.map(([feature, value, min, max]) => [feature, value, `${min}–${max}`])],
    ],
    [
      'numbers as text',
      [QUOTAS[0], ...body.map(([feature, value, min, max]) => [feature, value, ` ${min},0`, `${max}.00`])],
    ],
    ['each feature named once', [QUOTAS[0], body[0], body[1].with(0, null), [], body[2], body[3].with(0, null)]],
    [
      'features as subheadings',
      [
        QUOTAS[0],
        ['Gender'],
        body[0].with(0, null),
        body[1].with(0, null),
        ['Size'],
        body[2].with(0, null),
        body[3].with(0, null),
      ],
    ],
    [
      'totals',
      [
        QUOTAS[0],
        body[0],
        body[1],
        ['Gender', 'Total', 2, 4],
        body[2],
        body[3],
        [null, null, 3, 3],
        ['Total', null, 5, 7],
      ],
    ],
    ['notes', [...QUOTAS, ['Panel size', 3], [], ['Source', 'the census'], [null, 'Add income?']]],
  ])('are read with %s', async (_, rows) => expectClean(await readQuotas(rows)));

  it('keep how far they may be relaxed', async () => {
    const { groups } = await readQuotas(withColumn(withColumn(QUOTAS, 'min_flex', [0]), 'max_flex', [3]));
    expect(groups.slice(0, 2)).toStrictEqual([
      { feature: 'Gender', value: 'Female', min: 1, max: 2, minFlex: 0, maxFlex: 3 },
      { feature: 'Gender', value: 'Male', min: 1, max: 2 },
    ]);
  });

  it('have all their faults reported, and nothing that only follows from them', async () => {
    const rows = [
      QUOTAS[0],
      ['Gender', 'Female', '150%', 2],
      ['Gender', 'Male', 3, 2],
      ['Size', '1-2', 1.5, null],
      ['Size', '5-9', -1, 2],
      ['size', '5–9', 1, 1],
    ];
    const { problems } = await readQuotas(rows);
    expect(problems.map(({ code, row, column }) => [code, row, column])).toEqual([
      ['bad-quota', 2, 'min'],
      ['min-above-max', 3, 'min'],
      ['bad-quota', 4, 'min'],
      ['bad-quota', 4, 'max'],
      ['bad-quota', 5, 'min'],
      ['duplicate-quota', 5, undefined],
      ['duplicate-quota', 6, undefined],
    ]);
  });

  it('are never lost for want of a value or of numbers', async () => {
    const unfinished = await readQuotas([...QUOTAS, [], ['name', 'Volunteer 1'], ['name', 'Volunteer 2']]);
    expect(
      errors(unfinished)
        .filter(({ code }) => code === 'bad-quota')
        .map(({ row }) => row),
    ).toEqual([7, 7, 8, 8]);
    const valueless = await read(file('q.csv', csv([QUOTAS[0], ...body.map((cells) => cells.with(1, ''))]), 'quotas'));
    expect(errors(valueless)[0]).toMatchObject({ code: 'bad-quota', row: 2, column: 'name' });
  });

  it('count once where a row is repeated', async () => {
    const reading = await readQuotas([...QUOTAS, QUOTAS[1]]);
    expect(reading.problems).toMatchObject([{ severity: 'warning', code: 'duplicate-quota', row: 6 }]);
    expect(headCounts(reading)).toEqual(COUNTS);
  });

  it('are a valid reading by themselves, as people are', async () => {
    expect(await read(file('a.csv', csv(QUOTAS)))).toMatchObject({ problems: [], roster: null, groups: { length: 4 } });
    expect(await read(file('a.csv', csv(PLAIN)))).toMatchObject({ problems: [], groups: null });
  });

  it("from a file of their own override the workbook's", async () => {
    const roster = file('roster.xlsx', workbook({ PEOPLE, Categories: edited(QUOTAS, 2, 'max', 9) }), 'roster');
    expectClean(await read([roster, quotasFile]));
  });
});

describe('tabs', () => {
  const NOTES = [
    ['Who', 'What'],
    ['Office', 'Book the hall'],
    ['Chair', 'Write to members'],
  ];

  it.each([
    ['in any order, among notes', { 'Read me': NOTES, Sheet3: QUOTAS, Empty: [], Tasks: NOTES, Sheet1: PEOPLE }],
    ['Selected and Remaining', { Remaining: rowsOf(4, 5, 6, 7, 8), Categories: QUOTAS, Selected: rowsOf(1, 2, 3) }],
    ['Respondents and Selected', { Selected: rowsOf(3, 2, 1), Respondents: PLAIN, Categories: QUOTAS }],
    ['Respondents and the ids of the panel', { Panel: [['id'], ['01'], ['02'], ['03']], Respondents: PLAIN, QUOTAS }],
    ['a whole roster called Panel', { Panel: PEOPLE, QUOTAS }],
    ['in German', { Ausgewählte: rowsOf(1, 2, 3), 'Nicht ausgewählt': rowsOf(4, 5, 6, 7, 8), Quoten: QUOTAS }],
    [
      'an input with its output',
      {
        Respondents: PLAIN,
        Categories: QUOTAS,
        'Original Selected - output - 0': rowsOf(1, 2, 3),
        'Remaining - output - 0': rowsOf(4, 5, 6, 7, 8),
      },
    ],
  ])('%s', async (_, tabs) => expectClean(await readTabs(tabs)));

  it('of the latest draw are used, with a warning about the others', async () => {
    const reading = await readTabs({
      'Original Selected - output - 10': rowsOf(1, 2, 3),
      'Remaining - output - 10': rowsOf(4, 5, 6, 7, 8),
      'Original Selected - output - 9': rowsOf(4, 5, 6),
      'Remaining - output - 9': rowsOf(1, 2, 3, 7, 8),
      Categories: QUOTAS,
    });
    expect(headCounts(reading)).toEqual(COUNTS);
    expect(reading.problems.map(({ code, sheet }) => [code, sheet])).toEqual([
      ['unused-sheet', 'Original Selected - output - 9'],
      ['unused-sheet', 'Remaining - output - 9'],
    ]);
  });

  it('that are hidden or called old give way', async () => {
    const tabs = {
      Backup: [...PEOPLE, ['09', 'x', 'pool', 'Male', '1-2']],
      'Old quotas': edited(QUOTAS, 2, 'max', 9),
      Now: PEOPLE,
      QUOTAS,
    };
    const reading = await read(
      file(
        'a.xlsx',
        workbook(tabs, 'xlsx', (book) => (book.Workbook = { Sheets: [{ Hidden: 1 }] })),
      ),
    );
    expect([headCounts(reading), codes(reading)]).toEqual([COUNTS, ['unused-sheet', 'unused-sheet']]);
  });
});

describe("the organiser's corrections", () => {
  it('are previewed, and set a sheet’s role, header row and columns', async () => {
    const tabs = {
      A: [['x', 'y', 'z', 'w'], ['Ticket', 'Who', 'Sex', 'Size'], ...PLAIN.slice(1)],
      B: [['Ticket'], ['01'], ['02'], ['03']],
      C: [['p', 'q', 'r', 's'], ...QUOTAS.slice(1)],
    };
    const [a, b, c] = (await readTabs(tabs)).sheets.map(({ key }) => key);
    const reading = await readTabs(tabs, {
      sheets: [
        {
          key: a,
          role: 'people',
          headerRow: 2,
          columns: [
            { heading: 'Ticket', role: 'id' },
            { heading: 'Who', role: 'name' },
          ],
        },
        { key: b, role: 'panel' },
        {
          key: c,
          role: 'quotas',
          columns: ['feature', 'value', 'min', 'max'].map((role, index) => ({ heading: 'pqrs'[index], role })),
        },
      ],
      featureColumns: [{ feature: 'Gender', column: 'Sex' }],
    });
    expect(reading.problems).toEqual([]);
    expect(idsOf(reading, 'panel')).toEqual(['01', '02', '03']);
    expect(reading.groups[0].feature).toBe('Sex');
    expect(reading.sheets[0]).toMatchObject({ name: 'A', role: 'people', headerRow: 2, rows: 8 });
    expect(reading.sheets[0].columns.map(({ role }) => role)).toEqual(['id', 'name', 'feature', 'feature']);
    expect(reading.sheets[0].sample[0]).toEqual({ row: 3, cells: PLAIN[1] });
  });

  it('are invited where a feature has no column', async () => {
    const reading = await readRows(edited(PEOPLE, 1, 'Size', 'size_band'));
    expect(reading.missingFeatures).toEqual([{ feature: 'Size', suggestion: 'size_band' }]);
    expect(reading.problems).toMatchObject([{ code: 'missing-column', file: 'quotas.csv', row: 4 }]);
  });
});
