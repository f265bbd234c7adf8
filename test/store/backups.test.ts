import { chmodSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { EMPTY_ASSEMBLY } from '../../src-main/features/assembly/assemblies.ts';
import { listBackups } from '../../src-main/store/backups/backup-files.ts';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';
import { openStore } from '../../src-main/store/store.ts';
import { filesIn, query, ruin } from './files.ts';
import { scratchFolder } from './scratch.ts';

const MINUTE = 60_000;

afterEach(() => vi.useRealTimers());

function open(folder = scratchFolder()) {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  const add = (name: string) => store.transaction(() => store.assemblies.add(name, EMPTY_ASSEMBLY));
  /** How many assemblies each backup holds, newest first. */
  const held = () => listBackups(folder).map(({ path }) => query(path, 'SELECT id FROM assemblies').length);
  return { folder, store, add, held };
}

describe('backups', () => {
  it('follow a change, come at most every five minutes, and are made on closing', () => {
    vi.useFakeTimers();
    const { store, add, held } = open();
    vi.advanceTimersByTime(60 * MINUTE);
    expect(held()).toEqual([]);
    add('First');
    vi.advanceTimersByTime(5_000);
    add('Second');
    vi.advanceTimersByTime(4 * MINUTE);
    add('Third');
    expect(held()).toEqual([1]);
    vi.advanceTimersByTime(60 * MINUTE);
    expect(held()).toEqual([3, 1]);
    add('Fourth');
    store.close();
    expect(held()).toEqual([4, 3, 1]);
  });

  it('catch up with a process that ended without one, and only then', () => {
    const first = open();
    first.add('First');
    first.store.backups.cancel();
    open(first.folder).store.close();
    expect(first.held()).toEqual([1]);
    open(first.folder).store.close();
    expect(first.held()).toEqual([1]);
  });

  it('rotate: the latest five stay, and the last of each of seven days of work', () => {
    vi.useFakeTimers();
    const { store, add, held } = open();
    for (let made = 0; made < 27; made++) {
      vi.setSystemTime(Date.UTC(2026, 0, 1 + 7 * Math.floor(made / 3), 9 + (made % 3)));
      add(`Number ${made}`);
      store.backups.makeNow();
    }
    expect(held()).toEqual([27, 26, 25, 24, 23, 21, 18, 15, 12, 9]);
    vi.setSystemTime(Date.UTC(2001, 0, 1));
    add('After the clock was put back');
    store.backups.makeNow();
    expect(held()[0]).toBe(28);
  });

  it('are not pushed out by copies of a damaged library', () => {
    const { folder, store, add } = open();
    add('First');
    store.backups.makeNow();
    const before = filesIn(join(folder, 'backups'));
    ruin(folder, 'assemblies');
    for (let attempt = 0; attempt < 6; attempt++) expect(() => store.backups.makeNow()).toThrow('damaged');
    expect(filesIn(join(folder, 'backups'))).toEqual(before);
  });

  it('clear away a half-written one, and never a file of the organiser’s', () => {
    const { folder, store } = open();
    const [own, half] = ['minutes.sqlite', `${crypto.randomUUID()}.partial`].map((name) =>
      join(folder, 'backups', name),
    );
    mkdirSync(join(folder, 'backups'));
    for (const path of [own, half]) writeFileSync(path, 'text');
    for (const path of [own, half]) utimesSync(path, 0, 0);
    store.backups.makeNow();
    expect(readdirSync(join(folder, 'backups')).sort()).toEqual([expect.stringMatching(/^00001_/), 'minutes.sqlite']);
    store.erasure(() => null);
    expect(readdirSync(join(folder, 'backups'))).toContain('minutes.sqlite');
  });
});

describe.skipIf(process.platform === 'win32')('the data folder', () => {
  const modeOf = (...path: string[]) => statSync(join(...path)).mode & 0o777;

  it('is closed to other users with all that is in it, even if it came open', () => {
    const { folder, store, add } = open();
    add('First');
    store.close();
    for (const path of ['', 'backups', LIBRARY_FILE])
      chmodSync(join(folder, path), path === LIBRARY_FILE ? 0o644 : 0o755);
    const again = open(folder);
    const journal = again.store.transaction(() => {
      again.store.assemblies.add('Second', EMPTY_ASSEMBLY);
      return modeOf(folder, `${LIBRARY_FILE}-journal`);
    });
    expect([modeOf(folder), modeOf(folder, 'backups')]).toEqual([0o700, 0o700]);
    expect([modeOf(folder, LIBRARY_FILE), journal, modeOf(listBackups(folder)[0].path)]).toEqual([0o600, 0o600, 0o600]);
  });

  it('is left open where it holds other things, and the library is still private', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'minutes.txt'), 'text');
    chmodSync(folder, 0o755);
    open(folder);
    expect([modeOf(folder), modeOf(folder, LIBRARY_FILE)]).toEqual([0o755, 0o600]);
  });
});
