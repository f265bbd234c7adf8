import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src-main/engine/random.ts';
import { listBackups } from '../../../src-main/store/backups/backup-files.ts';
import { LIBRARY_FILE } from '../../../src-main/store/folder.ts';
import { LATEST_FORMAT } from '../../../src-main/store/migrations.ts';
import { alterLibrary, filesIn, ruin } from '../../store/files.ts';
import { file, openApp } from '../app.ts';
import { QUOTAS, ROSTER } from '../small-assembly.ts';

type App = ReturnType<typeof openApp>;

async function withVillage() {
  const app = openApp();
  const { id: assemblyId } = await app.importFiles([file('village.csv', ROSTER), file('quotas.csv', QUOTAS)]);
  await app.call('library.backUp', {});
  return { ...app, assemblyId, library: join(app.folder, LIBRARY_FILE), backupId: listBackups(app.folder)[0].id };
}

async function names({ call }: App) {
  return (await call('assemblies.list', {})).map(({ name }) => name).sort();
}

function replaced(bytes: Buffer, text: string, by: string) {
  return Buffer.from(bytes.toString('latin1').replace(text, by), 'latin1');
}

describe('a damaged library', () => {
  it.each<[string, (folder: string) => void]>([
    ['a ruined table', (folder) => ruin(folder, 'people')],
    ['a ruined index', (folder) => ruin(folder, 'people_by_standing')],
    ['a ruined header', (folder) => alterLibrary(folder, (bytes) => bytes.fill(0, 0, 100))],
    ['a garbled mark of ownership', (folder) => alterLibrary(folder, (bytes) => bytes.fill(1, 68, 72))],
    ['a garbled text', (folder) => alterLibrary(folder, (bytes) => replaced(bytes, '"Person 7"', '"Person 7?'))],
    ['a garbled column', (folder) => alterLibrary(folder, (bytes) => replaced(bytes, 'sheet_row', 'sheet_rox'))],
    ['half of it gone', (folder) => alterLibrary(folder, (bytes) => bytes.subarray(0, bytes.length / 2))],
    ['nothing left in it', (folder) => alterLibrary(folder, () => Buffer.alloc(0))],
  ])('with %s is untouched until a backup is chosen, and is then set aside', async (_, damage) => {
    const { folder, close, library, backupId, assemblyId } = await withVillage();
    close();
    damage(folder);
    const [before, bytes] = [filesIn(folder), readFileSync(library)];
    const app = openApp(folder);
    expect((await app.call('library.status', {})).state).toBe('damaged');
    expect(await app.refusal('assemblies.create', { name: 'Town' })).toEqual(['library-damaged']);
    expect((await app.call('library.backups', {})).backups).toMatchObject([
      { id: backupId, contents: { assemblies: [{ name: 'Village' }] } },
    ]);
    expect(filesIn(folder)).toEqual(before);

    const { setAside, rescued } = await app.call('library.recover', { backupId });
    expect([readFileSync(setAside!).equals(bytes), rescued]).toEqual([true, []]);
    expect(await app.call('assemblies.get', { assemblyId })).toMatchObject({ panel: 4, pool: 8 });
  });

  it('never ends in an unexpected error, wherever a sector is lost', async () => {
    const { folder, close, library } = await withVillage();
    close();
    const whole = readFileSync(library);
    const random = seededRandom(1, 'sectors');
    const found = new Set<string>();
    for (let sector = 0; sector < whole.length / 512; sector += 1 + Math.floor(random() * 3)) {
      writeFileSync(library, Buffer.from(whole).fill(random() < 0.5 ? 0 : 0x55, sector * 512, (sector + 1) * 512));
      const app = openApp(folder);
      for (const code of await app.refusal('assemblies.list', {})) found.add(code);
      app.close();
    }
    expect([...found]).toEqual(['library-damaged']);
  });

  it('that is missing is not silently replaced by an empty one', async () => {
    const { folder, close, library, backupId } = await withVillage();
    close();
    rmSync(library);
    const app = openApp(folder);
    expect((await app.call('library.status', {})).problems[0].message).toContain('missing');
    expect(await app.call('library.recover', { backupId })).toEqual({ setAside: null, rescued: [] });
    expect(await names(app)).toEqual(['Village']);
  });

  it('is noticed while in use, and gives up the work done since the backup where that can be read', async () => {
    const app = await withVillage();
    const { call, folder, assemblyId, backupId } = app;
    await call('attendance.mark', { assemblyId, personId: 'P2', mark: 'dropped' });
    await call('assemblies.create', { name: 'Town' });
    ruin(folder, 'people_by_standing');
    expect(await app.refusal('assemblies.list', {})).toEqual(['library-damaged']);
    expect((await call('library.recover', { backupId })).rescued).toEqual(['Village (rescued)', 'Town (rescued)']);
    const rescued = (await call('assemblies.list', {})).find(({ name }) => name === 'Village (rescued)')!;
    expect((await call('attendance.get', { assemblyId: rescued.id })).vacant).toBe(1);
    expect((await call('attendance.get', { assemblyId })).vacant).toBe(0);
  });

  it('is set aside each time under a name of its own, and stays put if the backup is damaged too', async () => {
    const app = await withVillage();
    const { call, folder, backupId, library } = app;
    app.close();
    writeFileSync(listBackups(folder)[0].path, 'Dear diary, '.repeat(100));
    const setAside = [];
    for (const text of ['first ', 'second ']) {
      writeFileSync(library, text.repeat(100));
      expect(await app.refusal('library.recover', { backupId })).toEqual(['damaged-file']);
      expect(await app.refusal('library.recover', { backupId: `../${LIBRARY_FILE}` })).toEqual(['not-found']);
      setAside.push((await call('library.recover', { backupId: null })).setAside!);
      expect(await names(app)).toEqual([]);
      app.close();
    }
    expect(setAside.map((path) => readFileSync(path, 'utf8').slice(0, 6))).toEqual(['first ', 'second']);
    expect(await call('library.backups', {})).toMatchObject({ backups: [{ contents: null }], setAside });
  });

  it('is replaced once, though two windows ask', async () => {
    const first = await withVillage();
    const second = openApp(first.folder);
    ruin(first.folder, 'assemblies');
    expect(await first.refusal('assemblies.list', {})).toEqual(['library-damaged']);
    await first.call('library.recover', { backupId: first.backupId });
    await second.call('assemblies.create', { name: 'Town' });
    expect(await second.call('library.recover', { backupId: null })).toEqual({ setAside: null, rescued: [] });
    expect(await names(first)).toEqual(['Town', 'Village']);
  });
});

it('refuses a library from a newer version untouched, even one that became so while open', async () => {
  const running = await withVillage();
  new Database(running.library).exec(`DROP TABLE erasures; PRAGMA user_version = ${LATEST_FORMAT + 1}`).close();
  const before = filesIn(running.folder);
  for (const app of [running, openApp(running.folder)]) {
    expect(await app.refusal('assemblies.create', { name: 'Town' })).toEqual(['library-too-new']);
    expect(await app.refusal('library.recover', { backupId: running.backupId })).toEqual(['library-too-new']);
    expect((await app.call('library.status', {})).state).toBe('refused');
    app.close();
  }
  expect(filesIn(running.folder)).toEqual(before);
});

it('brings back a deleted assembly and past assembly from a backup, and replaces nothing', async () => {
  const app = await withVillage();
  const { call, assemblyId, folder } = app;
  const [{ id: pastId }] = (await call('history.addAssembly', { assemblyId })).assemblies;
  await call('assemblies.delete', { assemblyId });
  await call('history.delete', { pastId });
  await call('assemblies.create', { name: 'Town' });
  const backupId = listBackups(folder)[0].id;
  await call('library.bringBack', { backupId, assemblyId });
  await call('library.bringBack', { backupId, assemblyId: null });
  expect(await names(app)).toEqual(['Town', 'Village']);
  expect(await call('assemblies.get', { assemblyId })).toMatchObject({ panel: 4, inHistory: true });
});
