import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { writePeopleCsv, writeTable, writeTemplate, writeWorkbook } from '../../src-main/sheets/write.ts';
import {
  asUsed,
  codes,
  COUNTS,
  csv,
  edited,
  errors,
  file,
  headCounts,
  PEOPLE,
  QUOTAS,
  quotasFile,
  read,
  runOf,
  withColumn,
  without,
  workbook,
} from './support.ts';

const RATE = { kind: 'rate', rate: 0.15 };
const FORMULAS = ['=1+1', '+44 20', '-2', '@home', "'=kept", '\t=1', ' =1', 'a;=1'];
const tabsOf = (bytes) =>
  Object.fromEntries(
    Object.entries(XLSX.read(bytes).Sheets).map(([name, sheet]) => [
      name,
      XLSX.utils.sheet_to_json(sheet, { header: 1 }),
    ]),
  );

async function requestFor(rows, choices = {}) {
  const { roster, groups } = await read(file('roster.xlsx', workbook({ rows, QUOTAS })), choices);
  const { probability: column } = roster.roles;
  const alternates = roster.people.slice(5, 7).map(({ id }) => id);
  return {
    name: 'Synthetic assembly',
    roster,
    groups,
    dropout: column ? { kind: 'column', column } : RATE,
    run: runOf(alternates, groups),
  };
}

async function expectRoundTrip(request) {
  const reading = await read(file('export.xlsx', await writeWorkbook(request), 'roster'));
  expect(errors(reading)).toEqual([]);
  expect(asUsed({ ...reading, dropout: { kind: 'column', column: reading.roster.roles.probability } })).toEqual(
    asUsed(request),
  );
  expect(reading.roster.columns).toEqual(expect.arrayContaining(request.roster.columns));
  return reading;
}

const tick = (request, ...standings) =>
  standings.forEach((standing, index) => (request.roster.people[index].standing = standing));

describe('the workbook', () => {
  const rows = withColumn(
    withColumn(PEOPLE, 'dropout_probability', ['0.1', '7%', '0,123456789012345678']),
    'phone',
    PEOPLE.map((_, index) => `07700 90000${index}`),
  );

  it('has everybody on one tab, contact details first for the alternates, and the seed in full', async () => {
    const tabs = tabsOf(await writeWorkbook(await requestFor(rows)));
    expect(Object.keys(tabs)).toEqual(['Alternates', 'Panel', 'Remaining', 'Quotas', 'About this run']);
    expect(tabs.Alternates.map((cells) => cells.slice(0, 3))).toEqual([
      ['id', 'name', 'phone'],
      ['06', 'Volunteer 6', '07700 900005'],
      ['07', 'Volunteer 7', '07700 900006'],
    ]);
    expect(tabs.Remaining.map(([id]) => id)).toEqual(['id', '04', '05', '08']);
    expect(tabs.Quotas[2]).toEqual(['Gender', 'Male', 1, 2, 1, 3, 2]);
    expect(tabs['About this run']).toContainEqual(['Seed', '9007199254740991']);
  });

  it('imports back with the same cells and roles, and the alternates as a list', async () => {
    const request = await requestFor(rows, { household: ['phone'] });
    const { roster, problems } = await expectRoundTrip(request);
    expect([problems, roster.columns, roster.roles]).toEqual([[], request.roster.columns, request.roster.roles]);
    expect(roster.people.map(({ cells }) => cells).sort()).toEqual(request.roster.people.map(({ cells }) => cells));
    expect(roster.people.filter(({ listed }) => listed).map(({ id }) => id)).toEqual(['06', '07']);
  });

  it.each([
    ['with no id column', without(PEOPLE, 'id'), () => {}],
    ['with no run', PEOPLE, (request) => (request.run = null)],
    ['with nobody in the pool', PEOPLE.slice(0, 4), () => {}],
    [
      'with one rate in place of its own probabilities',
      edited(rows, 2, 'dropout_probability', 'high'),
      (request) => (request.dropout = RATE),
    ],
    [
      'with probabilities from a column of any name',
      withColumn(rows, 'Guess', [0.3, 0.4, 0.5]),
      (request) => (request.dropout = { kind: 'column', column: 'Guess' }),
    ],
    [
      'with a panel ticked against its status column',
      PEOPLE,
      (request) => tick(request, 'pool', 'left-out', 'panel', 'panel', 'panel'),
    ],
    [
      'with a panel ticked and no status column',
      without(PEOPLE, 'status'),
      (request) => tick(request, 'panel', 'left-out', 'panel'),
    ],
    [
      'with a known dropout and no status column',
      without(PEOPLE, 'status'),
      (request) => Object.assign(request.roster.people[0], { standing: 'panel', dropped: true }),
    ],
    ['with columns called min and max', withColumn(withColumn(PEOPLE, 'min', [1]), 'max', [2]), () => {}],
    [
      'with quotas that may be relaxed',
      PEOPLE,
      (request) => Object.assign(request.groups[0], { minFlex: 0, maxFlex: 3 }),
    ],
  ])('imports back %s', async (_, roster, change) => {
    const request = await requestFor(roster);
    change(request);
    await expectRoundTrip(request);
  });

  it("never rewrites a volunteer's own answer to fit their standing", async () => {
    const request = await requestFor(withColumn(PEOPLE, 'can_attend', ['no']));
    tick(request, 'panel');
    const { roster } = await expectRoundTrip(request);
    expect(roster.people.find(({ id }) => id === '01').cells[5]).toBe('no');
  });

  it('gains no further columns when it is exported again', async () => {
    const request = await requestFor(without(PEOPLE, 'id'));
    const { roster } = await expectRoundTrip(request);
    const again = await expectRoundTrip({
      ...request,
      roster,
      dropout: { kind: 'column', column: roster.roles.probability },
    });
    expect(again.roster.columns).toEqual(roster.columns);
  });

  it('holds no formula', async () => {
    const bytes = await writeWorkbook(await requestFor(withColumn(PEOPLE, '=remark', FORMULAS)));
    for (const part of Object.values(unzipSync(bytes))) expect(Buffer.from(part).toString()).not.toMatch(/<f[ >]/);
    const { roster } = await read(file('a.xlsx', bytes));
    expect(roster.people.map(({ cells }) => cells[5]).sort()).toEqual(FORMULAS.toSorted());
  });
});

describe('CSV', () => {
  it('opens in Excel with its accents, and without running anything', async () => {
    const bytes = await writeTable(
      { name: 'x', columns: ['Süd', 'n'], rows: FORMULAS.map((text) => [text, -1]) },
      'csv',
    );
    expect(Buffer.from(bytes).toString().split('\r\n')).toEqual([
      '\ufeffSüd,n',
      "'=1+1,-1",
      "'+44 20,-1",
      "'-2,-1",
      "'@home,-1",
      "''=kept,-1",
      `"'\t=1",-1`,
      "' =1,-1",
      '"a;=1",-1',
      '',
    ]);
  });

  it("gives selected and remaining in the roster's own columns, which read back unchanged", async () => {
    const rows = withColumn(PEOPLE, 'remark', FORMULAS);
    const request = await requestFor(rows);
    const files = ['selected', 'remaining'].map((which) => file(`${which}.csv`, writePeopleCsv(request, which)));
    const reading = await read([...files, quotasFile]);
    expect([reading.problems, reading.roster.columns, headCounts(reading)]).toEqual([[], rows[0], COUNTS]);
    expect(reading.roster.people.map(({ cells }) => cells).sort()).toEqual(rows.slice(1));
  });

  it('names the alternates by id even where the roster had none', async () => {
    const bytes = writePeopleCsv(await requestFor(without(PEOPLE, 'id', 'status', 'Size')), 'alternates');
    expect(new TextDecoder().decode(bytes)).toBe(
      csv(
        [
          ['id', 'name', 'Gender'],
          [7, 'Volunteer 6', 'Male'],
          [8, 'Volunteer 7', 'Male'],
        ],
        ',',
        '\r\n',
      ),
    );
  });
});

it('writes any table as a workbook, with numbers as numbers', async () => {
  const bytes = await writeTable({ name: 'Loss: by method', columns: ['id', 'loss'], rows: [['007', 0.25]] }, 'xlsx');
  expect(tabsOf(bytes)).toEqual({
    'Loss  by method': [
      ['id', 'loss'],
      ['007', 0.25],
    ],
  });
});

it('gives a template that imports once it is filled in', async () => {
  const template = await writeTemplate();
  expect(codes(await read(file('template.xlsx', template)))).toEqual(['no-people']);
  const book = XLSX.read(template);
  const people = PEOPLE.slice(1).map(([id, name, status, gender, size]) => [
    id,
    name,
    '',
    '',
    '',
    '',
    status,
    gender,
    size,
  ]);
  XLSX.utils.sheet_add_aoa(book.Sheets.People, [['Size']], { origin: 'I1' });
  XLSX.utils.sheet_add_aoa(book.Sheets.People, people, { origin: 'A2' });
  XLSX.utils.sheet_add_aoa(book.Sheets.Quotas, QUOTAS.slice(1), { origin: 'A2' });
  const reading = await read(file('template.xlsx', XLSX.write(book, { type: 'buffer' })));
  expect([reading.problems, headCounts(reading)]).toEqual([[], COUNTS]);
});
