import { describe, expect, it } from 'vitest';
import { readHistory } from '../../src-main/sheets/history/read-history.ts';
import { codes, csv, errors, file, QUOTAS, workbook } from './support.ts';

const readAll = (files, rest = {}) => readHistory({ files: [files].flat(), ...rest });
const readOne = async (rows, rest = {}) => (await readAll(file('past.csv', csv(rows)), rest))[0];
const outcomes = ({ record }) => record.panel.map(({ dropped }) => dropped);
const withOutcome = (heading, cells) => [
  ['id', 'Gender', heading],
  ...cells.map((cell, index) => [`H${index}`, index % 2 ? 'Male' : 'Female', cell]),
];

describe('who counts in a past assembly', () => {
  it('takes a list with only a Dropped column for the panel, blanks in its features included', async () => {
    const past = await readOne([
      ['id', 'Gender', 'Size', 'Dropped', 'dropout_probability'],
      ['1', 'Female', '1-2', 'YES', 'high'],
      ['2', '', '5-9', 'no', '0.2'],
      ['3', ' Male ', '', '0', '0.2'],
    ]);
    expect(past.problems).toEqual([]);
    expect(past.record).toEqual({
      features: ['Gender', 'Size'],
      panel: [
        { values: ['Female', '1-2'], dropped: true },
        { values: ['', '5-9'], dropped: false },
        { values: ['Male', ''], dropped: false },
      ],
      pool: [],
      quotas: [],
    });
  });

  it('counts only panelists where there are statuses, and leaves out those who declined', async () => {
    const past = await readOne(withOutcome('status', ['confirmed', 'dropped', 'declined', 'pool', '', 'reserve']));
    expect(outcomes(past)).toEqual([false, true]);
    expect(past.record.pool.map(({ alternate }) => alternate)).toEqual([false, false, true]);
    expect(past.leftOut).toBe(1);
  });

  it('reads the paper’s columns, where n/a marks someone who never accepted', async () => {
    const past = await readOne([
      ['Gender', 'Initially Selected', 'Selected', 'Dropped', 'status'],
      ['Female', 'yes', 'yes', 'no', ''],
      ['Male', 'no', 'yes', 'yes', ''],
      ['Male', 'yes', 'no', 'n/a', ''],
      ['Male', 'yes', 'no', 'yes', 'declined'],
      ['Female', 'no', 'no', 'N/A', ''],
      ['Female', 'no', 'no', 'yes', ''],
    ]);
    expect([outcomes(past), past.leftOut, past.record.pool.length]).toEqual([[false, true], 2, 2]);
    expect(codes(past)).toEqual(['left-out', 'dropped-not-on-panel']);
  });

  it.each([
    ['Dropped out?', ['x', '', '']],
    ['Dropout', ['TRUE', 'FALSE', 'FALSE']],
    ['Attended', ['no', 'yes', 'yes']],
    ['Attended', ['', '✓', '✓']],
    ['Outcome', ['No-show', 'Completed', 'attended']],
    ['Status', ['dropped out', 'attended', 'confirmed']],
  ])('understands a column %s of %j', async (heading, cells) => {
    const past = await readOne(withOutcome(heading, cells));
    expect([past.outcome, outcomes(past), past.problems]).toEqual([heading, [true, false, false], []]);
    expect(past.record.features).toEqual(['Gender']);
  });

  it('warns of a blank among explicit answers, and refuses an answer that it cannot read', async () => {
    const past = await readOne(withOutcome('Dropped', ['yes', 'no', '', 'perhaps']));
    expect(past.problems).toMatchObject([
      { severity: 'error', code: 'unknown-status', row: 5, column: 'Dropped' },
      { severity: 'warning', code: 'blank-outcome', row: 4 },
    ]);
  });

  it('asks for an outcome where there is none, and takes the column that it is given', async () => {
    const rows = withOutcome('Gone by day 2', ['yes', 'no', 'no']);
    expect(codes(await readOne(rows))).toEqual(['no-outcome']);
    expect(codes(await readOne(withOutcome('Selected', ['yes', 'no'])))).toEqual(['no-outcome']);
    const past = await readOne(rows, { outcome: 'Gone by day 2' });
    expect([outcomes(past), past.record.features]).toEqual([[true, false, false], ['Gender']]);
  });

  it('refuses a list with no panelist, and one with no rows', async () => {
    expect(codes(await readOne(withOutcome('status', ['pool', ''])))).toEqual(['no-panel']);
    expect(codes(await readOne(withOutcome('Dropped', [])))).toEqual(['no-people']);
  });

  it('takes more past panelists than one panel may have', async () => {
    const statuses = Array.from({ length: 1200 }, (_, index) => (index % 10 ? 'selected' : 'dropped'));
    const past = await readOne(withOutcome('status', statuses));
    expect([past.problems, past.record.panel.length]).toEqual([[], 1200]);
  });

  it('counts every row of lists pasted one under another', async () => {
    const past = await readOne([...withOutcome('Dropped', ['yes', 'no']), ...withOutcome('Dropped', ['no', 'no'])]);
    expect(outcomes(past)).toEqual([true, false, false, false]);
    expect(past.problems).toMatchObject([{ severity: 'warning', code: 'duplicate-id' }]);
    expect(past.record.features).toEqual(['Gender']);
  });
});

describe('the files of a history', () => {
  const PANEL = withOutcome('Dropped', ['yes', 'no', 'no']);
  const POOL = [
    ['id', 'Gender'],
    ['R1', 'Male'],
    ['R2', 'Female'],
  ];
  const sizes = ({ record }) => [record.panel.length, record.pool.length, record.quotas.length];

  it.each(['Selected', 'Members'])('keeps the pool and the quotas beside a tab called %s', async (tab) => {
    const all = await readAll(file('past.xlsx', workbook({ [tab]: PANEL, Remaining: POOL, Quotas: QUOTAS })));
    expect(all.map(sizes)).toEqual([[3, 2, 2]]);
    expect(outcomes(all[0])).toEqual([true, false, false]);
  });

  it('joins a file of the pool and a file of quotas to the panel’s', async () => {
    const files = { 'selected.csv': PANEL, 'remaining.csv': POOL, 'targets.csv': QUOTAS };
    const all = await readAll(Object.entries(files).map(([name, rows]) => file(name, csv(rows))));
    expect(all.map(sizes)).toEqual([[3, 2, 2]]);
  });

  it('makes an assembly of each tab with outcomes, but not of a backup', async () => {
    const tabs = { 'Panel 2023': PANEL, 'Panel 2024': withOutcome('Dropped', ['no', 'yes']), Backup: PANEL };
    const all = await readAll(file('past.xlsx', workbook(tabs)));
    expect(all.map((past) => [past.name, outcomes(past)])).toEqual([
      ['past, Panel 2023', [true, false, false]],
      ['past, Panel 2024', [false, true]],
    ]);
  });

  it('takes outcomes from a tab of ids beside the roster', async () => {
    const Attendance = [
      ['id', 'Dropped'],
      ['R2', 'yes'],
    ];
    const [past] = await readAll(file('past.xlsx', workbook({ Respondents: POOL, Attendance })));
    expect(past.record.panel).toEqual([{ values: ['Female'], dropped: true }]);
  });

  it('sets faulty quotas aside, and tells a bad file from its neighbours', async () => {
    const Quotas = [QUOTAS[0], ['Gender', 'Male', 'some', 2]];
    const [past, empty] = await readAll([file('a.xlsx', workbook({ PANEL, Quotas })), file('b.csv', '')]);
    expect([errors(past), codes(past), sizes(past)]).toEqual([[], ['bad-quota'], [3, 0, 0]]);
    expect(codes(empty)).toEqual(['empty-file']);
  });
});

describe('the columns of a past assembly', () => {
  it('restores a band that a spreadsheet turned into a date, with no quotas to go by', async () => {
    const sizes = ['1-4', '09/05/2024', '10+', '09/05/2024'];
    const past = await readOne([['Size', 'Dropped'], ...sizes.map((size, n) => [size, n ? 'no' : 'yes'])]);
    expect(past.record.panel.map(({ values }) => values[0])).toEqual(['1-4', '5-9', '10+', '5-9']);
    expect(codes(past)).toEqual(['date-recovered']);
  });

  it.each([
    ['Distance', 'groups', (n) => ['Near', 'Far'][n % 2]],
    ['Earnings', 'groups', (n) => ['0 - 10 000', '10 000 - 20 000', '100000-150000'][n % 3]],
    ['Town', 'groups', (n) => ['North', 'South'][n % 2]],
    [
      'Educational attainment',
      'groups',
      (n) => (n === 3 ? 'Some college or an associate degree' : ['Degree', 'None'][n % 2]),
    ],
    [
      'View',
      'groups',
      (n) => (n === 3 ? 'Neither worried nor at ease' : ['Not at all worried', 'Very much worried'][n % 2]),
    ],
    ['Gender (other)', 'personal', (n) => (n === 3 ? 'I would rather tell you myself' : '')],
    ['Carer', 'doubtful', (n) => (n < 3 ? 'Yes' : '')],
    ['Risk', 'bookkeeping', () => '0.1'],
    ['Who', 'personal', (n) => `Volunteer ${n}`],
    ['Reach', 'personal', (n) => (n === 3 ? '07700 900123' : 'No')],
    ['Anything else?', 'personal', (n) => (n === 3 ? 'I can only come with my carer' : 'No')],
    ['Reason for leaving', 'personal', (n) => (n < 4 ? 'Ill' : '')],
    ['Postcode', 'personal', (n) => ['AB1 2CD', 'AB3 4EF'][n % 2]],
  ])('takes %s for %s', async (heading, kind, cellOf) => {
    const rows = Array.from({ length: 20 }, (_, n) => [n + 1, cellOf(n), n % 5 ? 'no' : 'yes']);
    const past = await readOne([['id', heading, 'Dropped'], ...rows]);
    expect(past.columns[1]).toMatchObject({ heading, kind });
    expect(past.record.features).toEqual(['groups', 'doubtful'].includes(kind) ? [heading] : []);
  });
});
