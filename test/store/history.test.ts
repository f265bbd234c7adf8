import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { migrate } from '../../src-main/store/migrations.ts';
import { openStore } from '../../src-main/store/store.ts';
import { scratchFolder } from './scratch.ts';

function open(folder: string) {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  return store;
}

it('opens a library of format 1 whole', () => {
  const folder = scratchFolder();
  const old = new Database(join(folder, LIBRARY_FILE));
  migrate(old, 1);
  old.exec(`
    INSERT INTO assemblies VALUES ('a', 'Town', 'then', 'later', 3, '["Age"]', '{"id":null}', '{"kind":"rate","rate":0.2}');
    INSERT INTO people VALUES ('a', 0, '2', 'panel', 1, 0, '["Old"]', 'town.csv', NULL, 2);
    INSERT INTO quotas VALUES ('a', 0, 'Age', 'Old', 1, 2, NULL, NULL);
    INSERT INTO runs VALUES (1, 'a', 'then', '0.1.0', 'abc', '{"seed":4}', '{"alternates":["3"]}');
    INSERT INTO attendance VALUES (1, 'a', '2', 'dropped', 'later');
    INSERT INTO calls VALUES ('a', '3');
  `);
  old.close();

  const store = open(folder);
  const place = { file: 'town.csv', row: 2 };
  const people = [{ id: '2', cells: ['Old'], standing: 'panel', dropped: true, listed: false, place }];
  expect(store.assemblies.get('a')).toStrictEqual({
    id: 'a',
    name: 'Town',
    updatedAt: 'later',
    revision: 3,
    data: {
      roster: { columns: ['Age'], roles: { id: null }, people },
      groups: [{ feature: 'Age', value: 'Old', min: 1, max: 2 }],
      dropout: { kind: 'rate', rate: 0.2 },
    },
  });
  expect(store.runs.latest('a')).toMatchObject({ alternates: ['3'], fingerprint: 'abc', settings: { seed: 4 } });
  expect(store.attendance.log('a')).toEqual([
    { personId: '2', mark: 'dropped', markedAt: 'later', undoneAt: null, meeting: 1, note: '' },
  ]);
  expect(store.attendance.calls('a')).toEqual(['3']);
  expect([store.history.list(), store.history.matches()]).toEqual([[], []]);
});

it('gives back past assemblies and matches as they were stored', () => {
  const folder = scratchFolder();
  const record = {
    features: ['__proto__'],
    panel: [
      { values: ['é'], dropped: true },
      { values: [''], dropped: false },
    ],
    pool: [{ values: ['007'], alternate: true }],
    quotas: [],
  };
  const matches = [
    { feature: 'Sex', as: 'Gender' },
    { feature: 'Gender', value: 'F', as: 'Female' },
  ];
  const first = open(folder);
  first.history.add({ name: 'Town', note: 'Snow', included: false }, record, null);
  first.history.setMatches(matches);
  first.close();

  const { history } = open(folder);
  expect(history.list()).toMatchObject([
    { name: 'Town', note: 'Snow', included: false, assemblyId: null, panel: 2, dropped: 1, pool: 1, quotas: 0 },
  ]);
  expect(history.record(history.list()[0].id)).toStrictEqual(record);
  expect(history.matches()).toStrictEqual(matches);
});
