// Windows and macOS are injected here: their platform, their variables and their errors. Nothing runs on either.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveFile } from '../../src-main/features/core/index.ts';
import { dataFolder } from '../../src-main/hosts/data-folder.ts';
import { listBackups } from '../../src-main/store/backups/backup-files.ts';
import { replaceLibrary } from '../../src-main/store/backups/recovery.ts';
import { openStore } from '../../src-main/store/store.ts';
import { scratchFolder } from './scratch.ts';

const scanner = vi.hoisted(() => ({
  /** How often each rename or delete fails before it works. */
  holds: 0,
  code: 'EPERM',
  tries: new Map<string, number>(),
  holding<Rest extends unknown[], T>(syscall: string, real: (path: string, ...rest: Rest) => T) {
    return (path: string, ...rest: Rest) => {
      const tries = scanner.tries.get(syscall + path) ?? 0;
      scanner.tries.set(syscall + path, tries + 1);
      if (tries < scanner.holds) throw Object.assign(new Error('held'), { code: scanner.code, syscall });
      return real(path, ...rest);
    };
  },
}));
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: scanner.holding('rename', fs.renameSync), rmSync: scanner.holding('rm', fs.rmSync) };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof import('node:fs/promises')>();
  return { ...fs, rename: scanner.holding('rename', fs.rename), rm: scanner.holding('rm', fs.rm) };
});

const REAL = process.platform;
const pretend = (platform: string) => Object.defineProperty(process, 'platform', { value: platform });

afterEach(() => {
  pretend(REAL);
  scanner.holds = 0;
  scanner.tries.clear();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Opened first, as SQLite's binary is chosen by the platform. */
function libraryOn(platform: string, holds: number, code = 'EPERM') {
  const folder = scratchFolder();
  const store = openStore(folder);
  onTestFinished(() => store.close());
  store.backups.makeNow();
  pretend(platform);
  Object.assign(scanner, { holds, code });
  return { folder, store, wait: vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out') };
}

describe('a file that a virus scanner holds', () => {
  it.each(['EPERM', 'EACCES', 'EBUSY'])('is waited for in a backup, an erasure and a recovery (%s)', (code) => {
    const { folder, store } = libraryOn('win32', 3, code);
    store.backups.makeNow();
    const before = listBackups(folder);
    expect(before).toHaveLength(2);
    store.erasure(() => null);
    expect(store.backups.problems).toEqual([]);
    const [fresh, ...older] = listBackups(folder);
    expect(older).toEqual([]);
    store.close();
    expect(basename(replaceLibrary(folder, fresh)!)).toMatch(/^damaged_/);
    expect(readFileSync(join(folder, 'library.sqlite'))).toEqual(readFileSync(fresh.path));
  });

  it('is waited for in saving over a file', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'list.csv'), 'Old');
    pretend('win32');
    Object.assign(scanner, { holds: 2, code: 'EPERM' });
    await saveFile(join(folder, 'list.csv'), Buffer.from('New'));
    expect([readdirSync(folder), readFileSync(join(folder, 'list.csv'), 'utf8')]).toEqual([['list.csv'], 'New']);
  });

  it('is given up after some seconds, with the likely cause, and the erasure is finished later', () => {
    const { store, wait } = libraryOn('win32', Infinity);
    expect(() => store.erasure(() => null)).toThrow(/may still be in .* virus scanner/);
    const waited = wait.mock.calls.reduce((sum, [, , , pause]) => sum + pause!, 0);
    expect(waited).toSatisfy((milliseconds: number) => milliseconds >= 2000 && milliseconds <= 5000);
    scanner.holds = 0;
    store.backups.makeNow();
    expect(store.backups.problems).toEqual([]);
  });

  it.each([
    ['darwin', 'EPERM', /read-only/],
    ['win32', 'ENOSPC', /disk is full/],
  ])('is not the cause on %s of %s', (platform, code, cause) => {
    const { store, wait } = libraryOn(platform, 1, code);
    expect(() => store.backups.makeNow()).toThrow(cause);
    expect(wait).not.toHaveBeenCalled();
  });
});

describe('the usual data folder', () => {
  it.each([
    [[], 'Local'],
    [['Roaming/Understudy/window'], 'Local'],
    [['Roaming/Understudy/library.sqlite'], 'Roaming'],
    [['Roaming/Understudy/backups', 'Local/Understudy/window'], 'Roaming'],
    [['Roaming/Understudy/library.sqlite', 'Local/Understudy/library.sqlite'], 'Local'],
  ])('on Windows, given %j, is under %s', (entries, expected) => {
    const profile = scratchFolder();
    for (const entry of entries) mkdirSync(join(profile, entry), { recursive: true });
    vi.stubEnv('APPDATA', join(profile, 'Roaming')).stubEnv('LOCALAPPDATA', join(profile, 'Local'));
    pretend('win32');
    expect(dataFolder(undefined)).toBe(join(profile, expected, 'Understudy'));
    expect(dataFolder(profile)).toBe(profile);
  });

  it('on macOS is under Application Support', () => {
    pretend('darwin');
    expect(dataFolder(undefined)).toBe(join(homedir(), 'Library/Application Support/Understudy'));
  });
});
