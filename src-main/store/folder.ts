// What lies where in the data folder, and who may read it.
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { whenFreeSync } from './held-files.ts';

export const LIBRARY_FILE = 'library.sqlite';
export const BACKUPS = 'backups';
export const SET_ASIDE = 'set-aside';
export const PREFERENCES_FILE = 'preferences.json';

/** `window` holds the desktop window's caches. */
const OWN_ENTRIES = [LIBRARY_FILE, `${LIBRARY_FILE}-journal`, BACKUPS, SET_ASIDE, PREFERENCES_FILE, 'window'];
const OTHER_USERS = 0o077;

export function makePrivateFolder(folder: string): void {
  // Node's recursive mkdir reports a read-only disk as a missing folder, so the parent is asked first.
  if (!existsSync(folder) && dirname(folder) !== folder) {
    makePrivateFolder(dirname(folder));
    accessSync(dirname(folder), constants.W_OK);
  }
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(folder, { recursive: true, mode: 0o700 });
}

/** SQLite would make its file readable by all. A journal takes the permissions of its file. */
export function makePrivateFile(file: string): void {
  closeSync(openSync(file, 'a', 0o600));
}

export function entriesOf(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

/** A library that has gone missing still has its backups. The window's caches alone are no library. */
export function holdsLibrary(folder: string): boolean {
  return [LIBRARY_FILE, BACKUPS, SET_ASIDE].some((entry) => existsSync(join(folder, entry)));
}

/**
 * Takes from other users what a copy or an unzipping gave them. A folder that holds other things, such as Documents,
 * is not Understudy's to close. On Windows the user's profile does this job.
 */
export function keepPrivate(folder: string): void {
  if (process.platform === 'win32') return;
  const entries = readdirSync(folder);
  const own = entries.filter((entry) => OWN_ENTRIES.includes(entry)).map((entry) => join(folder, entry));
  if (basename(folder) === 'Understudy' || own.length === entries.length) own.push(folder);
  for (const path of own) {
    try {
      const { mode } = statSync(path);
      if (mode & OTHER_USERS) chmodSync(path, mode & 0o7777 & ~OTHER_USERS);
    } catch {
      // A memory stick has no permissions to set, and that is no reason to keep the organiser from their work.
    }
  }
}

/** Waits until a file, or a folder's list of names, is on the disk. Windows cannot do so for a folder. */
export function flush(path: string): void {
  const isFolder = statSync(path).isDirectory();
  if (isFolder && process.platform === 'win32') return;
  const handle = whenFreeSync(() => openSync(path, isFolder ? 'r' : 'r+'));
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** The time as a file's name can hold it: 2026-03-01T09-30-00Z. */
export function stamp(): string {
  return `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}Z`;
}
