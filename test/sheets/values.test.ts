import { describe, expect, it } from 'vitest';
import { checkAssembly } from '../../src-main/sheets/check.ts';
import { candidateFeatures, quotasFromPanel } from '../../src-main/sheets/head-counts.ts';
import { matchKey } from '../../src-main/sheets/match-key.ts';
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
  read,
  readRows,
  withColumn,
} from './support.ts';

const RATE = { kind: 'rate', rate: 0.1 };
const readBoth = (people, quotas) => read([file('a.csv', csv(people)), file('b.csv', csv(quotas))]);
const replaced = (rows, changes) => rows.map((cells) => cells.map((cell) => changes[cell] ?? cell));

describe('values', () => {
  it.each([
    [' FEMALE\u00a0', 'female'],
    ['16 – 29', '16-29'],
    ['16−29', '16‑29'],
    ['Non binary', 'non-binary'],
    ['Co\u0302te  Nord', 'CÔTE NORD'],
    ['Straße', 'STRASSE'],
    ['Associate’s', "associate's"],
    ['６５＋', '65 +'],
    ['3.0', '03'],
    ['2,5', '2.50'],
    ['age_bucket', 'Age bucket\u200b'],
  ])('%j is %j', (a, b) => expect(matchKey(a)).toBe(matchKey(b)));

  it.each([
    ['1-2', '12'],
    ['Sud', 'Süd'],
    ['<18', '>18'],
    ['65+', '65'],
    ['1,000', '1'],
    ['10', '1'],
  ])('%j is not %j', (a, b) => expect(matchKey(a)).not.toBe(matchKey(b)));

  it('that nearly match are errors with a suggestion, until they are mapped', async () => {
    const rows = edited(edited(edited(PEOPLE, 2, 'Gender', 'Femal'), 4, 'Gender', 'femal '), 5, 'Gender', 'Mael');
    const reading = await readRows(rows);
    expect(reading.problems).toMatchObject(
      [2, 4, 5].map((row) => ({ code: 'unknown-value', sheet: 'roster.csv', row, column: 'Gender' })),
    );
    expect(reading.problems[0].message).toContain('Did you mean “Female”?');
    expect(reading.strays).toEqual([
      { column: 'Gender', value: 'Femal', count: 2, suggestion: 'Female', options: ['Female', 'Male'] },
      { column: 'Gender', value: 'Mael', count: 1, suggestion: 'Male', options: ['Female', 'Male'] },
    ]);
    const mapped = await readRows(rows, {
      mappings: reading.strays.map(({ column, value, suggestion }) => ({ column, from: value, to: suggestion })),
    });
    expect(mapped.roster.columns.slice(3, 5)).toEqual(['Gender (as given)', 'Gender']);
    expect(mapped.roster.people.map(({ cells }) => cells.toSpliced(3, 1))).toEqual(PEOPLE.slice(1));
    expect(mapped.roster.people.map(({ cells }) => cells.toSpliced(4, 1))).toEqual(rows.slice(1));
    expect((await readRows(rows)).strays).toHaveLength(2);
  });

  it('that are blank can leave out pool members, but not panelists', async () => {
    const rows = edited(edited(PEOPLE, 2, 'Size', ''), 5, 'Gender', ' ');
    expect(await readRows(rows)).toMatchObject({
      incomplete: 1,
      problems: [2, 5].map((row) => ({ code: 'blank-value', row })),
    });
    const skipping = await readRows(rows, { skipIncomplete: true });
    expect([codes(skipping), idsOf(skipping, 'left-out'), skipping.incomplete]).toEqual([
      ['blank-value', 'skipped-incomplete'],
      ['04'],
      1,
    ]);
  });

  it('of people who are left out do not matter', async () => {
    expect(errors(await readRows([...PEOPLE, ['09', '', 'deleted', '', '??']]))).toEqual([]);
  });
});

describe('bands turned into dates', () => {
  it.each([
    '2026-05-09',
    '2026-09-05 00:00:00',
    '09/05/2026',
    '5/9/26',
    '05.09.2026',
    '9-May',
    '05. Sep',
    'mai-09',
    '46151',
  ])('%s is recovered', async (date) => {
    const reading = await readRows(replaced(PEOPLE, { '5-9': date }));
    expect(reading.problems).toMatchObject([{ severity: 'warning', code: 'date-recovered', row: 3, column: 'Size' }]);
    expect(reading.roster.people.map(({ cells }) => cells)).toEqual(PEOPLE.slice(1));
  });

  it.each(['2014-10-01', 'Oct-14'])('%s is recovered as a month and a year', async (date) => {
    const reading = await readBoth(replaced(PEOPLE, { '5-9': date }), replaced(QUOTAS, { '5-9': '10-14' }));
    expect([codes(reading), reading.roster.people[1].cells[4]]).toEqual([['date-recovered'], '10-14']);
  });

  it('are errors where the quotas leave two readings', async () => {
    const bands = { '1-2': '1-10', '5-9': '10-14' };
    const reading = await readBoth(edited(replaced(PEOPLE, bands), 3, 'Size', '2014-10-01'), replaced(QUOTAS, bands));
    expect(reading.problems).toMatchObject([
      { code: 'unknown-value', row: 3, message: expect.stringContaining('“1-10” or “10-14”') },
    ]);
  });

  it('are recovered in the quotas too', async () => {
    const dates = { '1-2': '2026-02-01', '5-9': '2026-09-05' };
    for (const people of [PEOPLE, replaced(PEOPLE, { '5-9': dates['5-9'] })]) {
      expect(headCounts(await readBoth(people, replaced(QUOTAS, dates)))).toEqual(COUNTS);
    }
    const both = await readBoth(replaced(PEOPLE, dates), replaced(QUOTAS, dates));
    expect([errors(both), headCounts(both)]).toEqual([[], COUNTS]);
  });

  it('are not seen in real dates', async () => {
    const dates = { '1-2': '2026-05-09', '5-9': '2026-05-16' };
    const reading = await readBoth(replaced(PEOPLE, dates), replaced(QUOTAS, dates));
    expect([reading.problems, reading.groups[2].value]).toEqual([[], '2026-05-09']);
  });
});

describe('dropout probabilities', () => {
  const probabilities = async (column, cells) => {
    const { roster, groups } = await readRows(withColumn(PEOPLE, column, cells));
    return checkAssembly({ roster, groups, dropout: { kind: 'column', column: roster.roles.probability } })
      .probabilities;
  };

  it('are read as decimals or percentages', async () => {
    expect(await probabilities('dropout_probability', ['0,07', '7 %', '.5', '12,5%', '1', '0', '5E-2'])).toEqual([
      0.07,
      0.07,
      0.5,
      0.125,
      1,
      0,
      0.05,
      null,
    ]);
    expect((await probabilities('Dropout risk (%)', [15, 1, 0.5])).slice(0, 3)).toEqual([0.15, 0.01, 0.005]);
  });

  it('must be readable, unless they are overridden', async () => {
    const rows = withColumn(PEOPLE, 'dropout_probability', ['15', '', '-0.1', 'high', '', '101%']);
    expect(errors(await readRows(rows))).toMatchObject(
      [2, 3, 4, 5, 7].map((row) => ({ code: 'bad-probability', row })),
    );
    expect((await readRows(rows, {}, { dropout: RATE })).problems).toEqual([]);
  });
});

describe('checking an assembly', () => {
  const messages = (reading, code) =>
    reading.problems.filter((problem) => problem.code === code).map(({ message }) => message);

  it('says under each step what is missing', () => {
    const roles = { id: null, status: [], probability: null, household: [], name: [], contact: [] };
    expect(
      checkAssembly({ roster: { columns: [], roles, people: [] }, groups: [], dropout: RATE }).problems,
    ).toMatchObject({
      people: [{ severity: 'error', code: 'no-people' }],
      quotas: [{ severity: 'error', code: 'no-quotas' }],
      panel: [{ severity: 'error', code: 'no-panel' }],
      dropout: [],
    });
  });

  it('gives profiles as positions among the groups, and refuses typed quotas that make no sense', async () => {
    const { roster, groups } = await readRows(edited(PEOPLE, 4, 'status', 'withdrawn'));
    expect(checkAssembly({ roster, groups, dropout: RATE }).profiles.slice(0, 3)).toEqual([[0, 2], [1, 3], null]);
    const typed = [...groups.with(0, { ...groups[0], min: 3 }), { ...groups[1], value: 'MALE' }];
    const { quotas } = checkAssembly({ roster, groups: typed, dropout: RATE }).problems;
    expect(codes({ problems: errors({ problems: quotas }) })).toEqual(['min-above-max', 'duplicate-quota']);
  });

  it('explains with numbers the quotas that cannot hold, and goes on', async () => {
    const reading = await readBoth(PEOPLE, [...QUOTAS, ['Gender', 'Other', 2, 2]]);
    expect(errors(reading)).toEqual([]);
    expect(messages(reading, 'quotas-cannot-hold')).toEqual([
      expect.stringContaining('minimums for “Gender” add up to 4, but the panel has 3 people'),
      expect.stringContaining('needs at least 2 seats, but has only 0 on the panel and 0 in the pool'),
    ]);
    expect(messages(reading, 'panel-misses-quota')).toEqual([expect.stringContaining('below its minimum of 2')]);
  });

  it('warns of a group with nobody in the pool, and of an empty pool', async () => {
    expect(messages(await readRows(PEOPLE.slice(0, 5)), 'nobody-in-pool')).toHaveLength(2);
    expect((await readRows(PEOPLE.slice(0, 4))).problems).toMatchObject([{ severity: 'warning', code: 'empty-pool' }]);
  });

  it('suggests households, and finds them however the address is typed', async () => {
    let rows = withColumn(PEOPLE, 'Address line 1', ['1 High St', '1  HIGH ST', '1 High St', '2 Low Rd']);
    rows = withColumn(withColumn(rows, 'Email address', ['a@example.org']), 'Postcode', [
      'AB1 2CD',
      'ab12cd',
      'ZZ9 9ZZ',
    ]);
    const { suggestedHousehold: household } = await readRows(rows);
    expect(household).toEqual(['Address line 1', 'Postcode']);
    const reading = await readRows(rows, { household });
    expect(reading.problems).toMatchObject([{ severity: 'warning', code: 'shared-household', row: 3 }]);
    const { households } = checkAssembly({ ...reading, dropout: RATE });
    expect(households.map((key) => key && households.indexOf(key))).toEqual([0, 0, 2, 3, null, null, null, null]);
    expect(errors(await readRows(rows, { household: ['Postcod'] }))[0].message).toContain('Did you mean “Postcode”?');
  });
});

describe("quotas from the panel's own head counts", () => {
  const rows = [...PEOPLE, ['09', '', 'pool', 'male', '10-14']];

  it('include values that only the pool has, whatever the order of rows', async () => {
    for (const order of [rows, [rows[0], ...rows.slice(1).toReversed()]]) {
      const { groups } = await read(
        file('a.csv', csv(order)),
        {},
        { headCounts: { features: ['size', 'Gender'], slack: 1 } },
      );
      expect(groups.map(({ value, min, max }) => `${value} ${min} ${max}`)).toEqual([
        '1-2 0 2',
        '5-9 1 3',
        '10-14 0 1',
        'Female 1 3',
        'Male 0 2',
      ]);
    }
  });

  it('are offered for the columns that describe groups', async () => {
    const { roster } = await read(file('a.csv', csv(rows)));
    expect(candidateFeatures(roster)).toEqual([
      { column: 'Gender', values: ['Female', 'Male'] },
      { column: 'Size', values: ['1-2', '5-9', '10-14'] },
    ]);
    expect(() => quotasFromPanel(roster, ['Gendre'], 0)).toThrow('Did you mean “Gender”?');
  });
});
