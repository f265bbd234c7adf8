import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writePeopleCsv, writeWorkbook } from '../../src-main/sheets/write.ts';
import { asUsed, csv, errors, file, PEOPLE, QUOTAS, quotasFile, read, runOf, workbook } from './support.ts';

const SEED = 20250707;
const check = (numRuns, property) => fc.assert(property, { seed: SEED, numRuns });

const pieces = fc.constantFrom(
  ...'aZ09 ,;|"\'=+-@<>&%\\\t\néßЖ中😀',
  '_x0041_',
  '&amp;',
  'Total',
  'id',
  'selected',
  'min',
  'max',
  '007',
  '1.50',
);
const text = fc.string({ unit: pieces, maxLength: 5 });
const id = fc.stringMatching(/^[A-Za-z]{0,2}[0-9]{1,5}$/);
const person = fc.tuple(
  id,
  text,
  fc.constantFrom('selected', 'pool', '', 'dropped', 'alternate', 'withdrawn'),
  fc.constantFrom('Female', 'MALE '),
  fc.constantFrom('1-2', '5–9'),
  text,
);
const HEADER = [...PEOPLE[0], 'address'];
const people = fc.uniqueArray(person, { minLength: 1, maxLength: 12, selector: ([own]) => own });

/** Forms that keep every cell exactly. Other writers than Understudy's own guard neither formulas nor _x0041_. */
const FORMS = {
  comma: (rows) => csv(rows),
  semicolon: (rows) => `\ufeff${csv(rows, ';', '\r\n')}`,
  tab: (rows) => Buffer.from(`\ufeff${csv(rows, '\t')}`, 'utf16le'),
  declared: (rows) => `sep=|\n${csv(rows, '|')}`,
  xlsx: (rows) => workbook({ Sheet1: rows }),
  xls: (rows) => workbook({ Sheet1: rows }, 'biff8'),
  ods: (rows) => workbook({ Sheet1: rows }, 'ods'),
};
const foreign = (cell) =>
  cell
    .replace(/^['=]+/, '')
    .replaceAll('_x0041_', '')
    .replace(/\s+/g, ' ')
    .trim();

it('reads any roster back the same, in any form, order of columns and place on the sheet', async () => {
  const order = fc.shuffledSubarray([...HEADER.keys()], { minLength: HEADER.length });
  const form = fc.constantFrom(...Object.keys(FORMS));
  await check(
    200,
    fc.asyncProperty(people, order, form, fc.nat(3), fc.nat(2), async (rows, columns, name, titles, indent) => {
      const table = [HEADER, ...rows].map((cells) => columns.map((position) => foreign(cells[position])));
      const sheet = [
        ...Array(titles).fill(['Synthetic assembly']),
        ...table.map((cells) => [...Array(indent).fill(''), ...cells]),
      ];
      const reading = await read([file('roster', FORMS[name](sheet), 'roster'), quotasFile]);
      expect(errors(reading)).toEqual([]);
      expect([reading.roster.columns, ...reading.roster.people.map(({ cells }) => cells)]).toEqual(table);
      expect(reading.roster.people.map(({ id, place }) => [id, place.row])).toEqual(
        rows.map(([own], index) => [own, titles + index + 2]),
      );
    }),
  );
});

/** An assembly as it is stored, after any amount of ticking on the screen. */
const assembly = fc
  .tuple(people, fc.infiniteStream(fc.constantFrom('panel', 'pool', 'pool', 'left-out')), fc.boolean(), fc.boolean())
  .map(([rows, standings, hasId, hasStatus]) => {
    const kept = (cells) => cells.filter((_, position) => (position !== 0 || hasId) && (position !== 2 || hasStatus));
    const roles = {
      id: hasId ? 'id' : null,
      status: hasStatus ? ['status'] : [],
      probability: null,
      household: ['address'],
      name: ['name'],
      contact: [],
    };
    const members = rows.map((cells, index) => {
      const standing = standings.next().value;
      const dropped = standing === 'panel' && cells[2] === 'dropped';
      return { id: hasId ? cells[0] : `${index + 2}`, cells: kept(cells), standing, dropped, listed: false, place: {} };
    });
    const groups = QUOTAS.slice(1).map(([feature, value, min, max]) => ({ feature, value, min, max }));
    const pool = members.filter(({ standing }) => standing === 'pool').map((member) => member.id);
    return {
      name: 'Synthetic',
      roster: { columns: kept(HEADER), roles, people: members },
      groups,
      dropout: { kind: 'rate', rate: 1 / 3 },
      run: runOf(pool.slice(0, 2), groups),
    };
  });

const remarks = ({ columns }, members) =>
  members.map(({ cells }) => ['name', 'address'].map((heading) => cells[columns.indexOf(heading)])).sort();

it('imports any exported workbook back as it was used', async () => {
  await check(
    60,
    fc.asyncProperty(assembly, async (request) => {
      const reading = await read(file('export.xlsx', await writeWorkbook(request)));
      expect(errors(reading)).toEqual([]);
      expect(asUsed({ ...reading, dropout: { kind: 'column', column: reading.roster.roles.probability } })).toEqual(
        asUsed(request),
      );
      expect(remarks(reading.roster, reading.roster.people)).toEqual(remarks(request.roster, request.roster.people));
    }),
  );
});

it('reads any exported CSV back unchanged', async () => {
  await check(
    200,
    fc.asyncProperty(assembly, async (request) => {
      const pool = request.roster.people.filter(({ standing }) => standing === 'pool');
      const { roster } = await read([file('remaining.csv', writePeopleCsv(request, 'remaining')), quotasFile]);
      expect(remarks(roster, roster.people)).toEqual(remarks(request.roster, pool));
    }),
  );
});

async function expectAnswer(bytes, purpose) {
  const reading = await read(file('given', bytes, purpose));
  expect(Boolean(reading.roster?.people.length || reading.groups?.length) || errors(reading).length > 0).toBe(true);
  for (const { code, message } of reading.problems)
    expect(`${code}: ${message}`).toMatch(/^(?!unexpected)[a-z-]+: .+[.?]$/s);
}

const purpose = fc.constantFrom('any', 'roster', 'quotas', 'panel');

it('gives a result or a named problem for any bytes', async () => {
  const table = fc.array(fc.array(fc.oneof(text, fc.constantFrom(...HEADER, ...QUOTAS.flat())), { maxLength: 6 }), {
    maxLength: 6,
  });
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 300 }),
    fc.string({ unit: pieces, maxLength: 80, size: 'max' }),
    table.map((rows) => csv(rows)),
  );
  await check(600, fc.asyncProperty(bytes, purpose, expectAnswer));
});

it('gives a result or a named problem for any damage to a good file', async () => {
  const good = [
    ...['xlsx', 'biff8', 'ods', 'xlml'].map((type) => workbook({ PEOPLE, QUOTAS }, type)),
    Buffer.from(csv(PEOPLE)),
  ];
  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 8 });
  await check(
    400,
    fc.asyncProperty(
      fc.nat(good.length - 1),
      flips,
      fc.option(fc.nat(), { freq: 2 }),
      purpose,
      async (which, changes, cut, given) => {
        const bytes = Buffer.from(good[which]);
        for (const [position, byte] of changes) bytes[position % bytes.length] = byte;
        await expectAnswer(bytes.subarray(0, cut === null ? undefined : cut % bytes.length), given);
      },
    ),
  );
});
