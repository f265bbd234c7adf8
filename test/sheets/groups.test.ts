import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-shared/limits.ts';
import { codes, csv, errors, file, read, workbook } from './support.ts';

const quotasOn = (features) => [
  ['feature', 'value', 'min', 'max'],
  ...Object.entries(features).flatMap(([feature, values]) => values.map((value) => [feature, value, 0, 9])),
];
const withIds = (columns) => {
  const lists = Object.values(columns);
  return [
    ['id', ...Object.keys(columns)],
    ...lists[0].map((_, at) => [`R${at + 1}`, ...lists.map((cells) => cells[at])]),
  ];
};
const readColumns = (columns, features, choices = {}, more = []) =>
  read(
    [
      file('roster.csv', csv(withIds(columns)), 'roster'),
      file('quotas.csv', csv(quotasOn(features)), 'quotas'),
      ...more,
    ],
    choices,
  );
const under = ({ roster }, heading) => roster.people.map(({ cells }) => cells[roster.columns.indexOf(heading)]);

describe('numbers', () => {
  it.each([
    [['Under 30', '30 to 44', '45 and over']],
    [['under 30s', 'Aged 30-44 years', 'Over 44']],
    [['bis 29 Jahre', '30 bis unter 45 Jahre', 'ab 45']],
    [['unter 30', 'von 30 bis 44', '45 Jahre und älter']],
    [['Moins de 30 ans', 'De 30 à 44 ans', '45 ans et plus']],
    [['Menores de 30', 'De 30 a 44 años', '45 o más']],
    [['<30', '30–44', '≥45']],
    [['Young (under 30)', 'Adult (30-44)', 'Older (45+)']],
    [['1. Under 30s', '2. 30-44s', '3. 45s and over']],
    [['unter 30', '30 b. u. 45', '45 u. älter']],
    [['Y_LT30', 'Y30-44', 'Y_GE45']],
  ])('fall into the bands %j, and stay as typed', async (bands) => {
    const typed = ['29', '30', '44,9', '45 years', '101'];
    const reading = await readColumns({ Age: typed }, { Age: bands });
    expect(under(reading, 'Age')).toEqual([0, 1, 1, 2, 2].map((at) => bands[at]));
    expect([reading.problems, under(reading, 'Age (as given)')]).toEqual([[], typed]);
  });

  it('that fit no band, or two, are errors that name the bands and suggest none', async () => {
    const reading = await readColumns({ Age: [56, 30, 20, 999] }, { Age: ['16-30', '30-44', '65+'] });
    expect(
      errors(reading).map(({ row, column, message }) => [row, column, message.match(/“\d+[-+]\d*”/g).length]),
    ).toEqual([
      [2, 'Age', 3],
      [3, 'Age', 2],
      [5, 'Age', 3],
    ]);
    expect(reading.strays.map(({ suggestion }) => suggestion)).toEqual([null, null, null]);
  });
});

describe('dates of birth', () => {
  const BANDS = { Age: ['16-29', '30+'] };
  const ON = { ageOn: '2027-03-06' };

  it.each([
    ['Date of birth', '06/03/1997', '13/03/1997'],
    ['DOB', '3/6/97', '3/13/97'],
    ['When were you born?', '1997-03-06 00:00:00', '1997/03/07'],
    ['Birthday', 'March 6th, 1997', '07-Mar-97'],
    ['Geburtsdatum', '6. März 1997', '13.03.1997'],
    ['Date de naissance', '1er mars 1997', '7 août 1997'],
    ['Fecha de nacimiento', '6 de marzo de 1997', '19970307'],
    ['birth_date', '35495', '35496'],
    ['Year of birth', '1997', '1998'],
    ['Age', '1997', '1998'],
  ])('under %s, as %s and %s, give the age on the day', async (heading, thirty, younger) => {
    const reading = await readColumns({ [heading]: [thirty, younger] }, BANDS, ON);
    expect([reading.problems, under(reading, 'Age')]).toEqual([[], ['30+', '16-29']]);
  });

  it('give the number of birthdays that have come', async () => {
    const Age = Array.from({ length: 50 }, (_, at) => `${2 * at}-${2 * at + 1}`);
    const day = (from, to) =>
      fc
        .date({ min: new Date(from), max: new Date(to), noInvalidDate: true })
        .map((date) => date.toISOString().slice(0, 10));
    const holds = fc.asyncProperty(
      fc.array(day('1940', '2010'), { minLength: 20, maxLength: 20 }),
      day('2026', '2030'),
      async (births, ageOn) => {
        const ages = births.map((born) => Math.floor((ageOn.replaceAll('-', '') - born.replaceAll('-', '')) / 10_000));
        expect(under(await readColumns({ DOB: births }, { Age }, { ageOn }), 'Age')).toEqual(
          ages.map((age) => Age[age >> 1]),
        );
      },
    );
    await fc.assert(holds, { seed: 1, numRuns: 15, examples: [[['2000-02-29', '2000-02-28'], '2026-02-28']] });
  });

  it('are counted today, with a warning, unless a day is given', async () => {
    const reading = await readColumns({ DOB: ['1950-01-01', '1960-01-01'] }, BANDS);
    expect([codes(reading), reading.rules.ageOn]).toEqual([['ages-as-of-today'], new Date().toLocaleDateString('sv')]);
  });

  it('need their order, where the column does not show one, and are held to it', async () => {
    for (const DOB of [
      ['06/03/1997', '01/02/1997'],
      ['13/03/1997', '03/13/1997'],
    ]) {
      expect(errors(await readColumns({ DOB }, BANDS, ON))).toMatchObject([{ code: 'ambiguous-dates', column: 'DOB' }]);
    }
    const DOB = ['06/03/1997', '13/03/1997'];
    const monthFirst = await readColumns({ DOB }, BANDS, { ...ON, dateOrder: 'mdy' });
    expect([under(monthFirst, 'Age')[0], errors(monthFirst)]).toMatchObject(['16-29', [{ code: 'bad-date', row: 3 }]]);
  });

  it('that cannot be are errors, and those that are unlikely are warned of', async () => {
    const reading = await readColumns(
      { DOB: ['31/02/1990', '1890-01-01', '2031-01-01', '2026-11-30', '1980-01-01', 'n/a'] },
      { Age: ['Under 30', '30+'] },
      ON,
    );
    expect(reading.problems.map(({ code, row }) => `${code} ${row}`)).toEqual([
      'bad-date 2',
      'bad-date 3',
      'bad-date 4',
      'blank-value 7',
      'doubtful-date 5',
    ]);
  });

  it('that a spreadsheet has half turned round are warned of', async () => {
    const DOB = [1, 2, 3, 4].flatMap((month) => [`1980-0${month}-05`, `2${month}/05/1980`]);
    expect(codes(await readColumns({ DOB }, BANDS, ON))).toEqual(['doubtful-date']);
  });
});

describe('a lookup', () => {
  const AREAS = { Area: ['A', 'B', 'C'] };
  const lookUp = (heading, cells, keys) =>
    readColumns({ [heading]: cells }, AREAS, {}, [
      file(
        'areas.csv',
        csv([['Remark', heading, 'Area'], ...Object.entries(keys).map((pair) => ['x', ...pair])]),
        'lookup',
      ),
    ]);

  it.each([
    ['Postcode', ['ZX1 1AA', 'zx11aa', 'ZX11 1AA', 'ZX111AA', 'zx 11', 'ZX1'], { ZX1: 'A', ZX11: 'B' }, 'AABBBA'],
    [
      'Postcode',
      ['ZX1 1AA', 'ZX1 1AB', 'ZX1 2AB', 'ZX11 2AB', 'ZX2 1AA'],
      { 'zx1 1aa': 'A', 'ZX1 1': 'B', ZX1: 'C', ZX11: 'A', ZX: 'B' },
      'ABCAB',
    ],
    ['PLZ', ['1061', '01061', '10610', 'D-10610'], { '01061': 'A', ' 10610': 'B' }, 'AABB'],
    ['PLZ', ['1061', '01061', '10610'], { 1061: 'A', 10610: 'B' }, 'AAB'],
    ['PLZ', ['1061', '10610', '10999', '20830'], { '01': 'A', 10: 'B', 109: 'C', 2: 'C' }, 'ABCC'],
    ['Code postal', ['1000', '2100'], { '01': 'A', '02': 'B' }, 'AB'],
    ['ZIP', ['02134-1234', '2134', '501'], { '02134': 'A', '00501': 'B' }, 'AAB'],
    ['Qualification', ['first DEGREE', 'First degree (BA)', 'First aid'], { First: 'A', 'First degree': 'B' }, 'BBA'],
  ])('on %s finds %j', async (heading, cells, keys, expected) => {
    const reading = await lookUp(heading, cells, keys);
    expect([reading.problems, under(reading, 'Area').join('')]).toEqual([[], expected]);
  });

  it.each([
    ['Postcode', ['ZX1 1AA', 'ZX11 1AA'], { ZX1: 'A' }],
    ['Postcode', ['ZX11 1AA', 'ZX1 1AA'], { ZX11: 'A' }],
    ['Postcode', ['Z1 1AA', 'ZX1 1AA'], { Z: 'A' }],
    ['PLZ', ['10610', '1061', '10720'], { 10: 'A' }],
    ['PLZ', ['1061', '10610', '20830'], { 1061: 'A', 20830: 'B' }],
    ['Postcode', ['ZX2 1AA', 'ZX1 1AA'], { ZX2: 'A', ZX1: 'A', zx1: 'B' }],
  ])('on %s does not guess the second of %j', async (heading, cells, keys) => {
    expect(errors(await lookUp(heading, cells, keys))).toMatchObject([
      { code: 'unknown-value', row: 3, column: heading },
    ]);
  });

  it('reports the keys that it lacks once', async () => {
    const cells = Array.from({ length: 30 }, (_, at) => `ZX${at + 1} 1AA`);
    expect(errors(await lookUp('Postcode', cells, { ZX1: 'A' }))).toMatchObject([{ row: 3, rows: { length: 29 } }]);
  });

  it('that names no column or no feature is an error', async () => {
    for (const header of ['Ward,Area', 'Postcode,Zone']) {
      const reading = await readColumns({ Postcode: ['ZX1'], Area: ['A'] }, AREAS, {}, [
        file('areas.csv', `${header}\nZX1,A\n`, 'lookup'),
      ]);
      expect(errors(reading)).toMatchObject([{ code: 'missing-column', file: 'areas.csv' }]);
    }
  });

  it('is found on a tab, beside another, and before there are quotas', async () => {
    const People = withIds({ 'What is your postcode?': ['ZX1 1AA', 'ZX2 1AA'], Job: ['Nurse', 'Smith'] });
    const Lookups = [
      ['Postcode', 'Area', '', 'Job', 'Sector'],
      ['ZX1', 'A', '', 'Smith', 'Private'],
      ['ZX2', 'B', '', 'Nurse', 'Public'],
    ];
    const reading = await read(
      file('book.xlsx', workbook({ Lookups, People, Quotas: quotasOn({ ...AREAS, Sector: ['Public', 'Private'] }) })),
    );
    expect([reading.problems, under(reading, 'Area'), under(reading, 'Sector')]).toEqual([
      [],
      ['A', 'B'],
      ['Public', 'Private'],
    ]);
    const early = await read([file('people.csv', csv(People)), file('areas.csv', 'Postcode,Area\nZX1,A\nZX2,B\n')]);
    expect([early.problems, under(early, 'Area')]).toEqual([[], ['A', 'B']]);
  });

  it('may be longer than a roster, up to its own limit', async () => {
    const lookup = (rows) => [file('all.csv', `Code,Area\n${'7,B\n'.repeat(rows - 1)}1,A\n`, 'lookup')];
    expect(under(await readColumns({ Code: [1] }, AREAS, {}, lookup(LIMITS.people + 500)), 'Area')).toEqual(['A']);
    const refused = await readColumns({ Code: [1], Area: ['A'] }, AREAS, {}, lookup(LIMITS.lookupRows + 500));
    expect(errors(refused)).toMatchObject([{ code: 'over-limit', message: expect.stringContaining('2,000,000') }]);
  });
});

describe('a question', () => {
  const GENDER = { Gender: ['Female', 'Male'] };
  const YES_NO = ['Yes', 'No'];

  it('is matched by its values, and among those that share them by its words', async () => {
    const reading = await readColumns(
      {
        'Which describes you?': ['Female', 'Male'],
        'Would you like our newsletter?': ['No', 'No'],
        'Are you disabled?': YES_NO,
        'Are you a carer?': ['No', 'Yes'],
        'How old are you?': [20, 50],
        'How many live with you?': [1, 2],
      },
      { ...GENDER, Disability: YES_NO, Carer: YES_NO, Age: ['Under 30', '30+'] },
    );
    expect([reading.problems, reading.roster.roles.derived.map(({ from }) => from.join())]).toEqual([
      [],
      ['Which describes you?', 'Are you disabled?', 'Are you a carer?', 'How old are you?'],
    ]);
  });

  it('with only a yes and a no to speak for it is taken with a warning', async () => {
    expect(codes(await readColumns({ 'Do you own a car?': YES_NO }, { Driver: YES_NO }))).toEqual(['guessed-column']);
  });

  it('is combined with one that complements it', async () => {
    const reading = await readColumns(
      { 'Your gender (online)': ['Female', ''], 'Your gender (paper)': ['', 'Male'] },
      GENDER,
    );
    expect([reading.problems, under(reading, 'Gender')]).toEqual([[], ['Female', 'Male']]);
  });

  it('is refused beside one that contradicts it, until one is named or passed over', async () => {
    const columns = {
      'What is your gender?': ['Female', 'Male'],
      'What sex were you given at birth?': ['Male', 'Male'],
    };
    expect(codes(await readColumns(columns, GENDER))).toEqual(['duplicate-column']);
    const named = await readColumns(columns, GENDER, {
      answerColumns: [{ feature: 'gender', column: 'What is your gender?' }],
    });
    const ignored = await readColumns(columns, GENDER, {
      columnRoles: [{ heading: 'What is your gender?', role: 'detail' }],
    });
    expect([under(named, 'Gender'), under(ignored, 'Gender')]).toEqual(Object.values(columns));
    expect(
      codes(await readColumns(columns, GENDER, { answerColumns: [{ feature: 'Gender', column: 'Sex' }] })),
    ).toContain('missing-column');
  });
});

describe('a column that is easy to mistake', () => {
  const AREA = { Area: ['North', 'South'] };
  const lookup = (rows) => [file('lookup.csv', csv(rows), 'lookup')];

  it('is not taken for the home if it asks about work', async () => {
    const columns = { 'Where do you live?': ['North', 'South'], 'In which area do you work?': ['South', 'North'] };
    expect(codes(await readColumns(columns, AREA))).toContain('duplicate-column');
  });

  it('is not taken for the volunteer’s birth if it is a child’s', async () => {
    const columns = { 'Date of birth': ['1950-01-01'], 'Your child’s date of birth': ['2008-01-01'] };
    const reading = await readColumns(columns, { Age: ['16-64', '65+'] }, { ageOn: '2027-03-06' });
    expect([under(reading, 'Age'), errors(reading)]).toEqual([['65+'], []]);
  });

  it('gives an age group if it holds ages', async () => {
    const reading = await readColumns({ Age: [20, 70] }, { 'Age group': ['16-64', '65+'] });
    expect([under(reading, 'Age group'), errors(reading)]).toEqual([['16-64', '65+'], []]);
  });

  it('is named if it holds the month beside a year of birth', async () => {
    const columns = { 'Birth month': [3], 'Birth year': [1962] };
    const { problems } = await readColumns(columns, { Age: ['16-64', '65+'] }, { ageOn: '2027-03-06' });
    expect(problems).toContainEqual(expect.objectContaining({ code: 'unused-column', column: 'Birth month' }));
  });

  it.each([
    ['PLZ', ['1067', '4109'], ['01', '04', '10', '41']],
    ['PLZ', ['1.067', '41,069'], ['01', '41', '10', '04']],
    ['Town', ['ÉVRY', 'Saint Etienne'], ['Evry', 'Saint-Étienne', 'Eu', 'Saint']],
  ])('finds its keys in a lookup by %s', async (heading, cells, keys) => {
    const rows = [[heading, 'Area'], ...keys.map((key, at) => [key, at < 2 ? 'North' : 'South'])];
    expect(under(await readColumns({ [heading]: cells }, AREA, {}, lookup(rows)), 'Area')).toEqual(['North', 'North']);
  });
});
