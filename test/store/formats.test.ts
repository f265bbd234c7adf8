import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listBackups } from '../../src-main/store/backups/backup-files.ts';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { LATEST_FORMAT } from '../../src-main/store/migrations.ts';
import { RECORD_TABLES } from '../../src-main/store/records.ts';
import { openApp } from '../features/app.ts';
import { FIXTURES } from '../support/shared-material.ts';
import { filesHolding, query } from './files.ts';
import { scratchFolder } from './scratch.ts';

const FORMATS = Array.from({ length: LATEST_FORMAT }, (_, index) => index + 1);
const fixture = (format: number) => join(FIXTURES, 'libraries', `format-${format}.sqlite`);

function openFixture(format: number) {
  const folder = scratchFolder();
  copyFileSync(fixture(format), join(folder, LIBRARY_FILE));
  return openApp(folder);
}

describe.each(FORMATS)('a library of format %i', (format) => {
  it('is kept as a fixture', () => {
    expect(existsSync(fixture(format)), 'Run `node test/store/make-fixture.ts`.').toBe(true);
    expect(query(fixture(format), 'PRAGMA user_version')).toEqual([{ user_version: format }]);
  });

  it('opens whole, and can be worked on, exported, passed on and erased', async () => {
    const { call, folder } = openFixture(format);
    const [{ id: assemblyId }] = await call('assemblies.list', {});
    expect(await call('assemblies.get', { assemblyId })).toMatchObject({
      name: 'Village (synthetic)',
      panel: 4,
      pool: 8,
      alternates: 4,
      inHistory: format >= 2,
      steps: { alternates: { state: 'done' } },
    });
    // B1 is the only young woman who does not live with a panelist.
    expect(await call('attendance.get', { assemblyId })).toMatchObject({ vacant: 1, call: ['B1'] });
    expect(await call('exports.assembly', { assemblyId, kind: 'workbook' })).toHaveProperty('base64');
    const file = await call('saved.assembly', { assemblyId });
    expect((await openApp().call('saved.open', { file })).opening).toMatchObject({ runs: 1, marks: 1 });
    await call('erasure.erase', { assemblyId, personId: null });
    expect(filesHolding(folder, /Person \d|\d Road/)).toEqual([]);
    expect(await call('report.get', { assemblyId })).toMatchObject({ repeatable: true });
  });

  it('has its marks at the first meeting, and repeats a corrected run only if that kept its input', async () => {
    const { call, refusal } = openFixture(format);
    const [{ id: assemblyId }] = await call('assemblies.list', {});
    expect((await call('attendance.get', { assemblyId })).log).toMatchObject([
      { step: 1, meeting: 1, mark: 'dropped' },
    ]);
    await call('dropout.set', { assemblyId, source: { kind: 'rate', rate: 0.3 } });
    expect(await refusal('report.file', { assemblyId, kind: 'workbook' })).toEqual(format < 6 ? ['out-of-date'] : []);
  });

  it.runIf(format < LATEST_FORMAT)('is backed up as it was, before it is migrated', async () => {
    const { call, folder } = openFixture(format);
    const [backup, ...others] = listBackups(folder);
    expect([backup.beforeUpgrade, others]).toEqual([true, []]);
    for (const sql of ['PRAGMA user_version', 'SELECT * FROM people', 'SELECT * FROM runs']) {
      expect(query(backup.path, sql)).toEqual(query(fixture(format), sql));
    }
    const [{ contents }] = (await call('library.backups', {})).backups;
    const { opening } = await call('library.bringBack', {
      backupId: backup.id,
      assemblyId: contents!.assemblies[0].id,
    });
    expect(opening).toMatchObject({ name: 'Village (synthetic) (copy)', panel: 4, runs: 1 });
  });
});

it('has no record of an assembly that copying, saving and erasing would pass over', () => {
  const columns = query<{ owner: string; name: string }>(
    join(openApp().folder, LIBRARY_FILE),
    `SELECT own.name AS owner, part.name FROM sqlite_schema AS own, pragma_table_info(own.name) AS part
     WHERE own.type = 'table' AND part.name NOT IN ('id', 'assembly_id')
       AND own.name NOT IN ('assemblies', 'people', 'quotas', 'rules', 'past_assemblies', 'matches', 'erasures')`,
  );
  const known = Object.values(RECORD_TABLES).flatMap(({ table, columns }) => columns.map((name) => `${table}.${name}`));
  expect(columns.map(({ owner, name }) => `${owner}.${name}`).sort()).toEqual(known.sort());
});

it('keeps a run on unrounded estimates up to date, and rounds them from the next run on', async () => {
  const folder = scratchFolder();
  copyFileSync(join(FIXTURES, 'libraries/run-on-history-0.1.0.sqlite'), join(folder, LIBRARY_FILE));
  const { call, choose } = openApp(folder);
  const [{ id: assemblyId }] = await call('assemblies.list', {});
  async function look() {
    const [{ probability }] = await call('people.list', { assemblyId });
    const { repeatable } = await call('report.get', { assemblyId });
    return [
      (await call('assemblies.get', { assemblyId })).steps.alternates.state,
      repeatable,
      String(probability).length <= 8,
    ];
  }
  expect(await look()).toEqual(['done', true, false]);
  expect((await call('saved.open', { file: await call('saved.assembly', { assemblyId }) })).opening).toMatchObject({
    fixesRisks: false,
  });
  await choose(assemblyId, 2);
  expect(await look()).toEqual(['done', true, true]);
});
