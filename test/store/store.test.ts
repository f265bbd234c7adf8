import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { LATEST_FORMAT } from '../../src-main/store/migrations.ts';
import { openStore } from '../../src-main/store/store.ts';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import { problemsOf } from '../../src-shared/problems/problem.ts';
import type { Run } from '../../src-shared/run.ts';
import { scratchFolder } from './scratch.ts';

const AWKWARD = `'); DROP TABLE people; -- "é" \u0000 😀`;

const DATA: AssemblyData = {
  roster: {
    columns: ['id', 'Age', AWKWARD],
    roles: { id: 'id', status: [], probability: null, household: [AWKWARD], name: [], contact: [] },
    people: [
      {
        id: '007',
        cells: ['007', 'Young', AWKWARD],
        standing: 'panel',
        dropped: true,
        listed: false,
        place: { file: 'roster.xlsx', sheet: 'People', row: 2 },
      },
      { id: '7', cells: ['7', 'Old', 'Secret Street'], standing: 'pool', dropped: false, listed: true, place: {} },
    ],
  },
  groups: [
    { feature: 'Age', value: 'Young', min: 1, max: 1, minFlex: 0, maxFlex: 2 },
    { feature: 'Age', value: 'Old', min: 0, max: 0 },
  ],
  dropout: { kind: 'rate', rate: 0.15 },
};

function runWith(alternates: string[]): Run {
  const loss = { mean: 1 / 3, standardError: 0.01 };
  const score = { scenarios: 9, loss, quotasMet: 1, seatsShort: 1, emptySeats: 0, allMet: 0, groups: [] };
  return {
    alternates,
    groups: DATA.groups,
    score,
    without: score,
    scenarios: 3,
    chosenBy: 'linear',
    interrupted: null,
    proof: null,
    problems: [],
    settings: { budget: 1, method: 'auto', loss: 'linear', effort: 'standard', seed: Number.MAX_SAFE_INTEGER },
    version: '0.1.0',
    fingerprint: 'abc',
    createdAt: '2026-01-01T00:00:00.000Z',
  };
}

function open(folder: string) {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  return store;
}

function filled(folder: string) {
  const store = open(folder);
  const id = store.transaction(() => store.assemblies.add(AWKWARD, DATA));
  store.runs.add(id, runWith([]));
  store.runs.add(id, runWith(['7']));
  store.attendance.add(id, '007', 'dropped');
  store.attendance.add(id, '7', 'seated');
  store.attendance.setCalls(id, ['7']);
  return { store, id };
}

function refusalOf(folder: string) {
  try {
    open(folder);
  } catch (thrown) {
    return problemsOf(thrown)[0].code;
  }
}

describe('the library', () => {
  it('gives back exactly what was stored, after it has been closed', () => {
    const folder = scratchFolder();
    const { store, id } = filled(folder);
    store.close();
    const again = open(folder);
    expect(again.assemblies.get(id)).toMatchObject({ name: AWKWARD });
    expect(again.assemblies.get(id).data).toStrictEqual(DATA);
    expect(again.runs.latest(id)).toStrictEqual({ ...runWith(['7']), step: 0 });
    expect(again.attendance.log(id).map(({ personId, mark }) => [personId, mark])).toEqual([
      ['007', 'dropped'],
      ['7', 'seated'],
    ]);
    expect(again.assemblies.list()).toMatchObject([{ id, panel: 1, pool: 1, alternates: 1 }]);
  });

  it('keeps nothing of an action that fails part of the way through', () => {
    const folder = scratchFolder();
    const { store, id } = filled(folder);
    const action = () => {
      store.assemblies.update(id, { ...DATA, groups: [] });
      throw new Error('half done');
    };
    expect(() => store.transaction(action)).toThrow('half done');
    // Another process now reaches the revision that the failed action had taken.
    const other = open(folder);
    other.transaction(() => other.assemblies.update(id, { ...DATA, dropout: { kind: 'rate', rate: 1 } }));
    expect(store.assemblies.get(id).data).toEqual({ ...DATA, dropout: { kind: 'rate', rate: 1 } });
  });

  it('shows one process what another has changed', () => {
    const folder = scratchFolder();
    const { store, id } = filled(folder);
    const other = open(folder);
    const { roster } = other.assemblies.get(id).data;
    const people = roster.people.with(1, { ...roster.people[1], standing: 'panel' });
    other.transaction(() => other.assemblies.update(id, { ...DATA, roster: { ...roster, people } }));
    expect(store.assemblies.get(id).data.roster.people).toEqual(people);
  });

  it('leaves no row, and no detail in the file, of a deleted assembly', () => {
    const folder = scratchFolder();
    const { store, id } = filled(folder);
    const file = join(folder, LIBRARY_FILE);
    expect(readFileSync(file).includes('Secret Street')).toBe(true);
    store.transaction(() => store.assemblies.delete(id));
    expect(readFileSync(file).includes('Secret Street')).toBe(false);
    const database = new Database(file, { readonly: true });
    const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    expect(tables.flatMap((table) => database.prepare(`SELECT * FROM ${table}`).all())).toEqual([]);
    database.close();
  });

  it.skipIf(process.platform === 'win32')('is readable by its owner alone', () => {
    const folder = join(scratchFolder(), 'new');
    open(folder);
    expect(statSync(folder).mode & 0o777).toBe(0o700);
    expect(statSync(join(folder, LIBRARY_FILE)).mode & 0o777).toBe(0o600);
  });

  it.each([
    {
      what: 'a library from a newer version',
      code: 'library-too-new',
      make(folder: string, file: string) {
        openStore(folder).close();
        new Database(file).exec(`PRAGMA user_version = ${LATEST_FORMAT + 1}`).close();
      },
    },
    {
      what: 'another program’s database',
      code: 'library-unusable',
      make: (_: string, file: string) => new Database(file).exec('CREATE TABLE recipes (name)').close(),
    },
    {
      what: 'a file that is no database',
      code: 'library-damaged',
      make: (_: string, file: string) => writeFileSync(file, 'Dear diary, '.repeat(100)),
    },
  ])('refuses $what and leaves it untouched', ({ code, make }) => {
    const folder = scratchFolder();
    const file = join(folder, LIBRARY_FILE);
    make(folder, file);
    const before = readFileSync(file);
    expect(refusalOf(folder)).toBe(code);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});
