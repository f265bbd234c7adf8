import { describe, expect, it } from 'vitest';
import { rosterChanges } from '../../src-main/sheets/changes.ts';
import { namer } from '../../src-main/sheets/names.ts';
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

const PLAIN = without(PEOPLE, 'status');
const PANEL = ['01', '02', '03'];
const pick = (rows, ...numbers) => [rows[0], ...numbers.map((number) => rows[number])];
const positions = ({ roster }) =>
  roster.people.map(({ standing, dropped, listed }) => (dropped ? 'dropped' : listed ? 'listed' : standing));
const withPanel = (roster, panel) =>
  read([file('a.csv', csv(roster), 'roster'), file('b.csv', csv(panel), 'panel'), quotasFile]);

describe('ids', () => {
  it.each(['ID', 'unique_id', 'nationbuilder_id', 'external_id', 'Code', 'Participant ID', 'Nr.'])(
    'come from %s',
    async (heading) => {
      expect(idsOf(await readRows(edited(PEOPLE, 1, 'id', heading)), 'panel')).toEqual(PANEL);
    },
  );

  it('are row numbers where there is no such column', async () => {
    const rows = withColumn(without(PEOPLE, 'id'), 'Code', Array(8).fill('A'));
    expect(idsOf(await readRows([['Title'], [], ...rows]), 'panel')).toEqual(['4', '5', '6']);
  });

  it('differ by their leading zeros, and may not be blank', async () => {
    const reading = await readRows(edited(edited(PEOPLE, 5, 'id', '1'), 6, 'id', ' '));
    expect(reading.problems).toMatchObject([{ code: 'blank-id', row: 6, column: 'id' }]);
  });

  it('are not needed to tell people of one profile apart', async () => {
    const reading = await readRows(without(PEOPLE, 'id', 'name'));
    expect([reading.problems, headCounts(reading)]).toEqual([[], COUNTS]);
  });
});

describe('standing', () => {
  it('follows the status column', async () => {
    const statuses = ['CONFIRMED', ' Panel', 'dropped', 'Reserve', '', 'TEST_SUBMISSION', 'withdrawn', 'remaining'];
    const reading = await readRows(withColumn(withColumn(PLAIN, 'status', ['married']), 'selection_status', statuses));
    expect(positions(reading)).toEqual(['panel', 'panel', 'dropped', 'listed', 'pool', 'left-out', 'left-out', 'pool']);
    expect(reading.problems).toMatchObject([
      { severity: 'warning', code: 'left-out', message: expect.stringMatching(/^2 people/) },
    ]);
  });

  it('follows yes/no columns', async () => {
    let rows = withColumn(PLAIN, 'Initially Selected', ['Yes', 'TRUE', 'x', 'no', 'No', '0']);
    rows = withColumn(rows, 'Dropped', ['no', '', 'yes', '', '', '', '', 'yes']);
    rows = withColumn(rows, 'Alternate', ['', '', '', '1']);
    rows = withColumn(rows, 'can_attend', ['yes', '', 'no', '', 'False']);
    rows = withColumn(rows, 'consent', ['ja', 'I agree', '', 'Yes, gladly', '', 'No - not now']);
    const reading = await readRows(rows);
    expect(positions(reading)).toEqual(['panel', 'panel', 'dropped', 'listed', 'left-out', 'left-out', 'pool', 'pool']);
    expect(codes(reading)).toEqual(['unticked', 'left-out', 'unticked', 'dropped-not-on-panel', 'nobody-in-pool']);
  });

  it('is never guessed, but can be mapped', async () => {
    const rows = edited(edited(PEOPLE, 2, 'status', 'selcted'), 3, 'status', 'Selcted');
    const reading = await readRows(rows);
    expect(errors(reading)).toMatchObject(
      [2, 3].map((row) => ({
        code: 'unknown-status',
        row,
        message: expect.stringContaining('Did you mean “selected”?'),
      })),
    );
    expect(reading.strays).toMatchObject([{ column: 'status', value: 'selcted', count: 2, suggestion: 'selected' }]);
    const mapped = await readRows(rows, { mappings: [{ column: 'status', from: 'selcted', to: 'selected' }] });
    expect([mapped.problems, idsOf(mapped, 'panel')]).toEqual([[], PANEL]);
  });

  it('is not read from a column called Status that has quotas', async () => {
    const quotas = QUOTAS.map((cells) => cells.with(0, cells[0].replace('Gender', 'Status')));
    const reading = await read([file('a.csv', csv(edited(PLAIN, 1, 'Gender', 'Status'))), file('b.csv', csv(quotas))]);
    expect([reading.problems, reading.roster.roles.status]).toEqual([[], []]);
  });
});

describe('a panel file', () => {
  const NO_IDS = without(PLAIN, 'id');
  const PROFILES = without(NO_IDS, 'name');
  const LETTERED = PLAIN.map((cells, index) => (index ? cells.with(0, 'abcdefgh'[index - 1]) : cells));

  it.each([
    ['whose people are in the roster too', PLAIN, pick(PLAIN, 1, 2, 3)],
    [
      'whose people are not in the roster',
      pick(PLAIN, 4, 5, 6, 7, 8),
      pick(PLAIN, 1, 2, 3).map((cells) => cells.toReversed()),
    ],
    ['of ids alone', PLAIN, [['unique_id'], ['01'], ['02'], ['03']]],
    ['of ids with no header', PLAIN, [['01'], ['02'], ['03']]],
    ['of lettered ids with no header', LETTERED, [['a'], ['b'], ['c']]],
    ['of ids that have lost their zeros', PLAIN, [['id'], [1], [2], [3]]],
    ['of names alone', PLAIN, [['Name'], ['volunteer 1'], ['Volunteer 2'], ['Volunteer 3']]],
    ['of row numbers, for a roster without ids', NO_IDS, [['id'], [2], [3], [4]]],
    ['of the same rows, for a roster without ids', NO_IDS, pick(NO_IDS, 3, 1, 2)],
    ['of other rows, for a roster without ids', pick(NO_IDS, 4, 5, 6, 7, 8), pick(NO_IDS, 1, 2, 3)],
    ['of bare profiles', PROFILES, pick(PROFILES, 1, 2, 3)],
    ['that is the whole roster with its statuses', PLAIN, PEOPLE],
  ])('%s', async (_, roster, panel) => {
    const reading = await withPanel(roster, panel);
    expect([reading.problems, headCounts(reading)]).toEqual([[], COUNTS]);
    expect(new Set(reading.roster.people.map(({ id }) => id)).size).toBe(8);
  });

  it("overrides the roster's statuses, with a warning", async () => {
    const reading = await withPanel(PEOPLE, pick(PEOPLE, 1, 2, 5));
    expect(idsOf(reading, 'panel')).toEqual(['01', '02', '05']);
    expect(reading.problems).toMatchObject([{ severity: 'warning', code: 'sheets-disagree', row: 4 }]);
  });

  it('is not what a whole roster becomes by its name', async () => {
    for (const name of ['citizens-panel.csv', 'choose alternates.csv']) {
      const reading = await read([file(name, csv(PEOPLE)), quotasFile]);
      expect([reading.sheets[0].role, headCounts(reading)]).toEqual(['people', COUNTS]);
    }
  });

  it('must have something in common with the roster', async () => {
    const reading = await withPanel(PLAIN, pick(PLAIN, 1, 2, 3).slice(1));
    expect(errors(reading)).toMatchObject([{ code: 'missing-column', file: 'b.csv', row: 1 }]);
  });

  it('names each id that is not in the roster', async () => {
    const reading = await withPanel(PLAIN, [['id'], ['01'], ['77'], ['99']]);
    expect(errors(reading)).toMatchObject([3, 4].map((row) => ({ code: 'unknown-person', file: 'b.csv', row })));
  });

  it('is told where it contradicts the roster', async () => {
    const reading = await withPanel(PLAIN, edited(pick(PLAIN, 1, 2, 3), 2, 'Gender', 'Male'));
    expect(reading.problems).toMatchObject([{ code: 'sheets-disagree', file: 'b.csv', row: 2, column: 'Gender' }]);
    expect(headCounts(reading)).toEqual(COUNTS);
  });

  it('may not share an id with somebody else who remains', async () => {
    const tabs = {
      Selected: pick(PLAIN, 1, 2, 3),
      Remaining: edited(pick(PLAIN, 4, 5, 6, 7, 8), 2, 'id', '01'),
      QUOTAS,
    };
    const reading = await read(file('a.xlsx', workbook(tabs)));
    expect(errors(reading)).toMatchObject(
      ['Selected', 'Remaining'].map((sheet) => ({ code: 'duplicate-id', sheet, row: 2 })),
    );
  });

  it.each([
    ['selected.csv', 'remaining.csv', PLAIN, []],
    ['selected.csv', 'remaining.csv', PROFILES, []],
    ['selection.csv', 'selection (1).csv', PLAIN, ['guessed-panel']],
  ])('is told from the pool when %s and %s are dropped together', async (first, second, rows, warnings) => {
    const reading = await read([
      file(second, csv(pick(rows, 4, 5, 6, 7, 8))),
      file('x.csv', csv(QUOTAS)),
      file(first, csv(pick(rows, 1, 2, 3))),
    ]);
    expect([codes(reading), headCounts(reading)]).toEqual([warnings, COUNTS]);
  });
});

describe('updating an assembly', () => {
  const stored = async (rows = PEOPLE) => {
    const { roster, groups } = await readRows(rows, { household: ['name'] });
    return { roster, groups };
  };
  const update = async (earlier, rows, purpose = 'any', name = 'new.csv') => {
    const before = structuredClone(earlier);
    const reading = await read(file(name, csv(rows), purpose), {}, { earlier });
    expect(earlier).toEqual(before);
    return reading;
  };

  it('with quotas keeps the people', async () => {
    const earlier = await stored();
    const reading = await update(earlier, edited(QUOTAS, 2, 'max', 3));
    expect([reading.problems, reading.roster, reading.groups[0].max]).toEqual([[], earlier.roster, 3]);
  });

  it.each(['panel', 'any'])('with a list of ids, given as %s, changes only the panel', async (purpose) => {
    const earlier = await stored();
    const reading = await update(earlier, [['id'], ['05'], ['06'], ['08']], purpose);
    expect([reading.problems, idsOf(reading, 'panel'), reading.groups]).toEqual([
      [],
      ['05', '06', '08'],
      earlier.groups,
    ]);
    expect(reading.roster.roles).toEqual(earlier.roster.roles);
  });

  it('with a newer roster keeps the panel and households, and shows what changed', async () => {
    const earlier = await stored(PLAIN);
    for (const person of earlier.roster.people.slice(0, 3)) person.standing = 'panel';
    const reading = await update(earlier, [
      ...edited(PLAIN, 5, 'Size', '5-9').slice(0, -1),
      ['09', 'Volunteer 9', 'Female', '1-2'],
    ]);
    expect([reading.problems, idsOf(reading, 'panel'), reading.roster.roles.household]).toEqual([[], PANEL, ['name']]);
    expect(rosterChanges(earlier.roster, reading.roster)).toEqual({
      added: [{ id: '09', name: 'Volunteer 9', changes: [] }],
      changed: [{ id: '04', name: 'Volunteer 4', changes: [{ column: 'Size', before: '1-2', after: '5-9' }] }],
      removed: [{ id: '08', name: 'Volunteer 8', changes: [] }],
    });
  });

  it('with newer statuses follows them', async () => {
    const earlier = await stored();
    const { roster } = await update(earlier, edited(PEOPLE, 2, 'status', 'dropped'));
    expect(rosterChanges(earlier.roster, roster).changed[0].changes[0]).toEqual({
      column: 'Standing',
      before: 'Panel',
      after: 'Panel, dropped out',
    });
  });

  it('with a newer pool keeps the panel that is not in it', async () => {
    const reading = await update(await stored(), pick(PLAIN, 4, 5, 6, 7), 'any', 'remaining.csv');
    expect([idsOf(reading, 'panel'), idsOf(reading, 'pool')]).toEqual([PANEL, ['04', '05', '06', '07']]);
  });

  it('with ids for the first time does not mistake them for row numbers', async () => {
    const numbered = PLAIN.map((cells, index) => (index ? cells.with(0, `${index}`) : cells));
    expect(idsOf(await update(await stored(without(PEOPLE, 'id')), numbered), 'panel')).toEqual(['1', '2', '3']);
  });

  it('with quotas beside an empty list of people keeps the people', async () => {
    const earlier = await stored();
    const reading = await read(file('a.xlsx', workbook({ People: PEOPLE.slice(0, 1), QUOTAS })), {}, { earlier });
    expect([reading.problems, reading.roster]).toEqual([[], earlier.roster]);
  });

  it('without ids follows people, not row numbers', async () => {
    const [header, ...rows] = without(PLAIN, 'id');
    const reading = await update(await stored(without(PEOPLE, 'id')), [
      header,
      ['Volunteer 0', 'Male', '1-2'],
      ...rows,
    ]);
    const panel = reading.roster.people.filter(({ standing }) => standing === 'panel');
    expect(panel.map(({ id, cells }) => [id, cells[0]])).toEqual(
      [1, 2, 3].map((number) => [`${number + 1}`, `Volunteer ${number}`]),
    );
    expect(new Set(reading.roster.people.map(({ id }) => id)).size).toBe(9);
  });
});

it('shows given names before family names, and the id where there is no name', async () => {
  const { roster } = await read(
    file('a.csv', 'id,Nachname,Vorname,E-Mail,Mobile number\n1,B,A,,\n2,,,a@example.org,07700 900000\n'),
  );
  expect(roster.people.map(namer(roster))).toEqual(['A B', '2']);
  expect(roster.roles.contact).toEqual(['E-Mail', 'Mobile number']);
});
