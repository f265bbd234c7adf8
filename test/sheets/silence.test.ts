import { describe, expect, it } from 'vitest';
import { readHistory } from '../../src-main/sheets/history/read-history.ts';
import { suggest } from '../../src-main/sheets/suggest.ts';
import {
  codes,
  csv,
  edited,
  errors,
  file,
  idsOf,
  PEOPLE,
  QUOTAS,
  read,
  readRows,
  withColumn,
  without,
  workbook,
} from './support.ts';

const readTabs = (tabs, choices = {}) => read(file('book.xlsx', workbook({ PEOPLE, QUOTAS, ...tabs })), choices);
const last = (cell, others = '') => [...Array(7).fill(others), cell];

describe('a column that bears on who may be chosen', () => {
  it.each([
    ['Withdrawn?', 'Yes', 'No'],
    ['Withdrew', '2027-01-15', ''],
    ['Opted out', 'x', ''],
    ['Do not contact', 'TRUE', 'FALSE'],
    ['Can you attend all four weekends?', 'No, sorry', 'Yes I can'],
    ['Are you able to take part?', 'I cannot', 'I can'],
    ['Können Sie an allen Terminen teilnehmen?', 'Nein', 'Ja'],
    ['Pouvez-vous participer ?', 'Non', 'Oui'],
    ['¿Puede asistir?', 'No', 'Sí'],
    ['Privacy policy', 'I do not agree', 'I agree'],
    ['Désistement', 'Oui', 'Non'],
    ['RSVP status', 'Declined', 'Confirmed'],
    ['Consent', 'I do not agree', 'I agree to the terms'],
  ])('is read: %s', async (heading, leaving, staying) => {
    const reading = await readRows(withColumn(PEOPLE, heading, last(leaving, staying)));
    expect([idsOf(reading, 'left-out'), idsOf(reading, 'panel').length, errors(reading)]).toEqual([['08'], 3, []]);
    expect(reading.problems.find(({ code }) => code === 'left-out').message).toContain(heading);
  });

  it.each([
    ['Are you 18 or over?', 'No', 'Yes'],
    ['Do you live in the borough?', 'No', 'Yes'],
    ['Gender (corrected)', PEOPLE[8][PEOPLE[0].indexOf('Gender')] === 'Male' ? 'Female' : 'Male', ''],
    ['Still interested', 'No', 'Yes'],
    ['Are you an elected politician?', 'Yes', 'No'],
    ['Availability', 'Sundays only', 'Any day'],
    ['Notes', 'Withdrew by phone', 'Called twice'],
    ['Stage', 'Declined', 'Contacted'],
  ])('or else is named in a warning: %s', async (column, odd, usual) => {
    const rows = withColumn(PEOPLE, column, last(odd, usual));
    expect((await readRows(rows)).problems).toMatchObject([{ severity: 'warning', code: 'unused-column', column }]);
    expect((await readRows(rows, { columnRoles: [{ heading: column, role: 'detail' }] })).problems).toEqual([]);
  });

  it.each([
    'Do you consent to our newsletter?',
    'Do you need help to attend?',
    'Do you agree that parking is a problem?',
  ])('is not one that only sounds so: %s', async (heading) => {
    const reading = await readRows(withColumn(PEOPLE, heading, last('No', 'Yes')));
    expect([reading.problems, reading.unused]).toMatchObject([[], [{ kind: 'column', label: heading }]]);
  });

  it('leaves out those with no tick, if asked to', async () => {
    const reading = await readRows(withColumn(PEOPLE, 'Consent', last('', '✓')), {
      leaveOut: [{ column: 'Consent', value: '' }],
    });
    expect([idsOf(reading, 'left-out'), reading.unticked, codes(reading)]).toEqual([
      ['08'],
      [{ column: 'Consent', count: 1 }],
      ['left-out'],
    ]);
  });
});

describe('one vocabulary', () => {
  it.each(['Dropouts', 'No-shows', 'Abgesprungen', 'Abandons', 'Bajas'])(
    'knows %s as a tab, a status and an outcome',
    async (word) => {
      const byTab = await readTabs({ [word]: [['id'], ['01']] });
      const rows = edited(PEOPLE, 2, 'status', word);
      for (const { roster } of [byTab, await readRows(rows)])
        expect(roster.people[0]).toMatchObject({ standing: 'panel', dropped: true });
      const [past] = await readHistory({ files: [file('past.csv', csv(rows))] });
      expect(past.record.panel.map(({ dropped }) => dropped)).toEqual([true, false, false]);
    },
  );

  it.each(['Withdrawals', 'Ineligible', 'Opted out', 'Absagen', 'Exclus', 'Dropped out'])(
    'never leaves a volunteer on the tab %s in the pool',
    async (tab) => {
      expect(idsOf(await readTabs({ [tab]: [PEOPLE[0], PEOPLE[8]] }), 'left-out')).toEqual(['08']);
    },
  );

  it('takes the column Withdrawn of a past panel for its dropouts', async () => {
    const [past] = await readHistory({
      files: [file('past.csv', csv(withColumn(without(PEOPLE, 'status'), 'Withdrawn', last('yes', 'no'))))],
    });
    expect([past.record.panel.length, past.record.panel.filter(({ dropped }) => dropped).length]).toEqual([8, 1]);
  });

  it.each(['n/a', 'N/A', '#N/A', 'NULL', '—', '?', 'k.A.'])('takes %s for a missing value', async (mark) => {
    const rows = withColumn(
      edited(edited(PEOPLE, 9, 'Gender', mark), 8, 'status', mark),
      'address',
      Array(8).fill(mark),
    );
    expect(codes(await readRows(rows, { household: ['address'] }))).toEqual(['blank-value']);
    expect(idsOf(await readRows(rows, { skipIncomplete: true }), 'left-out')).toEqual(['08']);
  });
});

describe('tabs, blocks and rows', () => {
  it.each([
    [
      'Phone log',
      [
        ['When', 'What'],
        ['Monday', 'Volunteer 8 withdrew'],
      ],
    ],
    ['Sheet3', [['Who'], ['Volunteer 8']]],
    ['Old list', [PEOPLE[0], ['09', 'Volunteer 9', 'pool', 'Male', '1-2']]],
    [
      'Limits',
      [
        ['Ward', 'No more than'],
        ['Quay', 2],
        ['Hill', 3],
        ['Seats', 40],
      ],
    ],
  ])('that seem to matter and are not used get a warning: %s', async (sheet, rows) => {
    const reading = await readTabs({ [sheet]: rows });
    expect([reading.problems, reading.unused]).toMatchObject([
      [{ code: 'unused-sheet', sheet }],
      [{ kind: 'sheet', sheet }],
    ]);
  });

  it('that do not are only listed', async () => {
    const reading = await readTabs({
      PEOPLE: [['Our assembly'], ...PEOPLE, [], ['Exported on Monday']],
      Lunch: [
        ['Dish', 'Price'],
        ['Soup', 4],
      ],
    });
    expect([reading.problems, reading.unused]).toMatchObject([
      [],
      [
        { kind: 'rows', rows: [1, 12] },
        { kind: 'sheet', sheet: 'Lunch' },
      ],
    ]);
  });

  it('warn of a subheading that would change what the rows below it are', async () => {
    const reading = await readRows(without(PEOPLE, 'status').toSpliced(7, 0, ['These people have withdrawn']));
    expect(reading.problems).toMatchObject([{ code: 'skipped-row', row: 8 }]);
  });

  it('are read where quotas stand beside or below the people', async () => {
    const beside = PEOPLE.map((cells, at) => [...cells, '', ...(QUOTAS[at] ?? [])]);
    for (const All of [beside, [...PEOPLE, [], ...QUOTAS]]) {
      const reading = await read(file('book.xlsx', workbook({ All })));
      expect([reading.problems, reading.roster.people.length, reading.groups.length]).toEqual([[], 8, 4]);
    }
  });

  it('are no people where a survey tool wrote them', async () => {
    const reading = await readRows(PEOPLE.toSpliced(1, 0, ['', 'Open-Ended Response', '', 'Response', 'Response']));
    expect([reading.problems, reading.roster.people.length]).toEqual([[], 8]);
  });
});

it('refuses one heading twice, over different cells, whatever it heads', async () => {
  const twice = (cells) => withColumn(withColumn(PEOPLE, 'Other', last('a')), 'Other', cells);
  expect(codes(await readRows(twice(last('b'))))).toEqual(['duplicate-column']);
  expect(codes(await readRows(twice(last('a'))))).toEqual([]);
  expect(codes(await readTabs({ QUOTAS: withColumn(QUOTAS, 'max', [3, 3, 3, 3]) }))).toEqual(['duplicate-column']);
});

describe('someone who signed up twice', () => {
  const signUps = (name, email, phone = '') => [
    ['name', 'email', 'phone'],
    ['Bram Brook', 'bram@example.org', '07700 900001'],
    ['Ada Ashby', 'ada@example.org', ''],
    [name, email, phone],
  ];
  const readList = (rows, choices = {}) => read(file('form.csv', csv(rows)), choices);

  it.each([
    ['bram brook', 'BRAM@example.org ', ''],
    ['Bram J. Brook', 'bram@example.org', ''],
    ['Bram Brook', 'work@example.org', '+44 7700 900001'],
  ])('as %s, %s, %s is named with both rows', async (...row) => {
    expect((await readList(signUps(...row))).problems).toMatchObject([{ code: 'duplicate-person', rows: [2, 4] }]);
    expect(idsOf(await readList(signUps(...row), { keepLaterRows: true }), 'left-out')).toEqual(['2']);
  });

  it('is not a housemate, or a namesake', async () => {
    expect(codes(await readList(signUps('Bea Brook', 'bram@example.org')))).toEqual([]);
    expect(codes(await readList(signUps('Bram Brook', 'other@example.org')))).toEqual([]);
  });
});

it('keeps an entry for each of five cells with one cause, and makes one of six', async () => {
  const faulty = (count) =>
    PEOPLE.map((cells, at) => (at > 0 && at <= count ? cells.with(3, at % 2 ? 'Woman' : 'woman') : cells));
  expect((await readRows(faulty(5))).problems.map(({ row, rows }) => [row, rows])).toEqual(
    [2, 3, 4, 5, 6].map((row) => [row, undefined]),
  );
  expect((await readRows(faulty(6))).problems).toMatchObject([
    { row: 2, rows: [2, 3, 4, 5, 6, 7], message: expect.stringContaining('6 rows') },
  ]);
});

it.each([
  ['56', ['16-29', '65+'], null],
  ['Ward 3', ['Ward 4', 'Quay'], null],
  ['Zone A', ['Zone B', 'Quay'], null],
  ['North East', ['North West', 'South'], null],
  ['North East', ['North', 'South'], null],
  ['Unemployed', ['Employed', 'Retired'], null],
  ['Non-disabled', ['Disabled', 'Other'], null],
  ['Female', ['Male', 'Other'], null],
  ['No', ['Non-binary', 'Male'], null],
  ['Nort West', ['North West', 'South'], 'North West'],
  ['F', ['Female', 'Male'], 'Female'],
  ['Female (or woman)', ['Female', 'Male'], 'Female'],
])('suggests for %s among %j: %s', (cell, values, expected) => expect(suggest(cell, values)).toBe(expected));

describe('more than one place for one thing', () => {
  it.each(['Staff', 'Not interested', 'Test entries'])(
    'keeps the people of a tab “%s” out of the pool',
    async (name) => {
      const reading = await readTabs({ [name]: [PEOPLE[0], ['99', 'Someone Else', ...PEOPLE[8].slice(2)]] });
      expect([reading.roster.people.length, codes(reading)]).toEqual([8, ['unused-sheet']]);
    },
  );

  it('names the rows in which a status and a tick disagree', async () => {
    const { problems } = await readRows(withColumn(PEOPLE, 'Selected', ['yes', 'no', 'yes', '', '', '', '', '']));
    expect(problems).toMatchObject([{ code: 'duplicate-column', row: 3 }]);
  });

  it('counts a past assembly’s dropouts from two columns, or from a tab', async () => {
    const people = [['id', 'Gender'], ...['a1', 'a2', 'a3'].map((id) => [id, 'Female'])];
    const marked = withColumn(withColumn(people, 'Dropped', ['yes', 'no', 'no']), 'No show', ['no', 'yes', 'no']);
    const tabs = workbook({ Panel: people, 'Dropped out': people.slice(0, 3) });
    for (const given of [file('past.csv', csv(marked)), file('past.xlsx', tabs)]) {
      const [{ record }] = await readHistory({ files: [given] });
      expect(record.panel.map(({ dropped }) => dropped)).toEqual([true, true, false]);
    }
  });
});
