// Real faults of a disk. Each test mounts its disk in a namespace of its own, which ends with its process.
import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import type { Refusal } from '../../src-shared/problems/problem.ts';
import { filesHolding, filesIn } from './files.ts';
import { startOther } from './other-app.ts';
import type { OtherApp } from './other-app.ts';
import { scratchFolder } from './scratch.ts';

const PAGE = 4096;
const NOBODY = 65534;

/** A command that runs the words after it once this has been mounted on the folder. */
function mounting(what: string, folder: string) {
  return ['unshare', '--map-root-user', '--mount', 'sh', '-c', `mount ${what} "$0" && exec "$@"`, folder];
}

const [unshare, ...probe] = mounting('-t tmpfs none', import.meta.dirname);
const canMount = spawnSync(unshare, [...probe, 'true']).status === 0;
if (!canMount) console.warn('Skipping the tests of a full and a read-only disk: none can be mounted here.');

function refusalOf(work: Promise<unknown>) {
  return work.then(
    () => null,
    ({ problems: [{ code, message }] }: Refusal) => ({ code, message }),
  );
}

function changes(app: OtherApp, assemblyId: string) {
  return [
    () => app.call('attendance.mark', { assemblyId, personId: 'P1', mark: 'dropped' }),
    () => app.choose(assemblyId),
    () => app.importRoster('second', 30, assemblyId),
    () => app.importRoster('third', 30),
    () => app.call('assemblies.rename', { assemblyId, name: 'Renamed' }),
  ];
}

async function worked(app: OtherApp, folder: string) {
  await app.open(folder);
  const assemblyId = await app.importRoster('first', 20);
  await app.call('attendance.mark', { assemblyId, personId: 'P2', mark: 'dropped' });
  // This clears whom to call, so that the next look at the attendance has advice to store.
  await app.choose(assemblyId);
  await app.call('library.backUp', {});
  return assemblyId;
}

async function expectReadOnly(app: OtherApp, folder: string, assemblyId: string) {
  const before = filesIn(folder);
  const erase = () => app.call('erasure.erase', { assemblyId, personId: null });
  for (const change of [...changes(app, assemblyId), erase, () => app.call('assemblies.delete', { assemblyId })]) {
    const message = expect.stringMatching(/^Nothing was changed\. The data folder is read-only/);
    expect(await refusalOf(change())).toEqual({ code: 'library-read-only', message });
  }
  expect(await refusalOf(app.call('library.backUp', {}))).toMatchObject({ code: 'backup-failed' });
  expect(filesIn(folder)).toEqual(before);
  // The work can still be read, and taken elsewhere.
  expect(await app.call('assemblies.get', { assemblyId })).toMatchObject({ name: 'Roster', pool: 16, alternates: 3 });
  expect(await app.call('attendance.get', { assemblyId })).toMatchObject({ vacant: 1, call: [expect.any(String)] });
  expect((await app.call('saved.assembly', { assemblyId })).name).toBe('Roster.understudy');
}

async function closedLibrary() {
  const [folder, app] = [scratchFolder(), startOther()];
  const assemblyId = await worked(app, folder);
  await app.kill();
  return { folder, assemblyId };
}

describe.runIf(canMount)('a full disk', () => {
  function smallDisk() {
    const folder = scratchFolder();
    const app = startOther(mounting('-t tmpfs -o size=2m none', folder));
    const seenHere = `/proc/${app.pid}/root${folder}`;
    const filler = join(seenHere, 'filler');
    function leaveFree(pages: number) {
      rmSync(filler, { force: true });
      const { bavail, bsize } = statfsSync(seenHere);
      expect(bavail * bsize).toBeLessThanOrEqual(2 * 2 ** 20);
      writeFileSync(filler, Buffer.alloc(bavail * bsize - pages * PAGE));
    }
    return { app, folder, seenHere, leaveFree };
  }

  it('refuses each change and alters no byte, wherever the room runs out, until there is enough', async () => {
    const { app, folder, seenHere, leaveFree } = smallDisk();
    const assemblyId = await worked(app, folder);
    const stored = () => ({ ...filesIn(seenHere), filler: '' });
    for (const change of changes(app, assemblyId)) {
      // The automatic backup must not come in between.
      leaveFree(200);
      await app.call('library.backUp', {});
      const before = stored();
      let pages = 0;
      for (; ; pages += 1 + Math.floor(pages / 4)) {
        leaveFree(pages);
        const refusal = await refusalOf(change());
        if (!refusal) break;
        const message = expect.stringMatching(/^Nothing was changed\. The disk is full/);
        expect(refusal).toEqual({ code: 'disk-full', message });
        expect(stored()).toEqual(before);
      }
      expect(pages).toBeGreaterThan(1);
    }
    expect(await app.call('assemblies.list', {})).toMatchObject([{ name: 'Renamed', pool: 26 }, { pool: 26 }]);
  });

  it('keeps the backups that it has when there is no room for another, and says so', async () => {
    const { app, folder, seenHere, leaveFree } = smallDisk();
    await worked(app, folder);
    leaveFree(5);
    const before = filesIn(seenHere);
    expect(await refusalOf(app.call('library.backUp', {}))).toMatchObject({ code: 'backup-failed' });
    expect(filesIn(seenHere)).toEqual(before);
    expect((await app.call('library.status', {})).problems[0].message).toContain('The disk is full');
  });

  it('never calls an erasure done while a detail is left', async () => {
    const { app, folder, seenHere, leaveFree } = smallDisk();
    const assemblyId = await worked(app, folder);
    for (let pages = 0; ; pages += 4) {
      leaveFree(pages);
      const refusal = await refusalOf(app.call('erasure.erase', { assemblyId, personId: null }));
      if (!refusal) break;
      expect(refusal.code).toBeOneOf(['disk-full', 'erasure-unfinished']);
    }
    expect(filesHolding(seenHere, /Note \d/)).toEqual([]);
  });

  it('explains why no library can be made, and makes it once there is room', async () => {
    const { app, folder, leaveFree } = smallDisk();
    // Once the process answers, its disk is mounted.
    await app.open(scratchFolder());
    leaveFree(3);
    expect(await app.open(folder)).toMatchObject({ state: 'refused', problems: [{ code: 'disk-full' }] });
    leaveFree(200);
    expect(await app.call('library.status', {})).toEqual({ state: 'open', problems: [] });
  });
});

describe('a library that cannot be written to', () => {
  it.runIf(canMount)('is left as it is on a read-only disk', async () => {
    const { folder, assemblyId } = await closedLibrary();
    const app = startOther(mounting('--bind -o ro "$0"', folder));
    expect((await app.open(folder)).state).toBe('open');
    await expectReadOnly(app, folder, assemblyId);
    const refused = { state: 'refused', problems: [{ code: 'library-read-only' }] };
    expect(await app.open(join(folder, 'new'))).toMatchObject(refused);
  });

  it.skipIf(process.platform === 'win32')('is left as it is in a folder without the permission', async () => {
    const { folder, assemblyId } = await closedLibrary();
    // Root may write anywhere, so it gives the library to another user and becomes that one.
    const user = process.getuid!() === 0 ? NOBODY : undefined;
    const folders = [folder, join(folder, 'backups')];
    if (user) for (const path of [...folders, join(folder, LIBRARY_FILE)]) chownSync(path, user, user);
    for (const path of folders) chmodSync(path, 0o500);
    const app = startOther();
    try {
      expect((await app.open(folder, user)).state).toBe('open');
      await expectReadOnly(app, folder, assemblyId);
    } finally {
      for (const path of folders) chmodSync(path, 0o700);
    }
    await app.call('assemblies.rename', { assemblyId, name: 'Writable again' });
  });
});
