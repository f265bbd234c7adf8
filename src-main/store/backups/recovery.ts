import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { msg } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { BackupView } from '../../../src-shared/routes/library.ts';
import { explained, isDamage } from '../faults.ts';
import { entriesOf, flush, LIBRARY_FILE, makePrivateFolder, SET_ASIDE, stamp } from '../folder.ts';
import { moveFile } from '../held-files.ts';
import { formatOf, migrate } from '../migrations.ts';
import { tablesOf } from '../store.ts';
import type { Tables } from '../store.ts';
import { writeWhole } from './backup-files.ts';
import type { Backup } from './backup-files.ts';
import { requireSoundLibrary } from './soundness.ts';

/** Works on a copy in memory, so that the file is never altered. */
function withCopy<T>(path: string, work: (database: Database.Database) => T): T {
  const database = new Database(readFileSync(path));
  try {
    return work(database);
  } finally {
    database.close();
  }
}

function withBackup<T>({ path }: Backup, work: (database: Database.Database) => T): T {
  try {
    return withCopy(path, (database) => {
      requireSoundLibrary(database);
      return work(database);
    });
  } catch (thrown) {
    if (!isDamage(thrown)) throw thrown;
    throw new Refusal(error('damaged-file', msg('This backup is damaged. Choose another.'), { file: path }));
  }
}

function migrated(database: Database.Database): Tables {
  migrate(database);
  return tablesOf(database);
}

export function readBackup<T>(backup: Backup, read: (tables: Tables) => T): T {
  return withBackup(backup, (database) => read(migrated(database)));
}

export function contentsOf(backup: Backup): BackupView['contents'] {
  try {
    return readBackup(backup, ({ assemblies, history }) => ({
      assemblies: assemblies.list().map(({ id, name }) => ({ id, name })),
      pastAssemblies: history.list().length,
    }));
  } catch {
    return null;
  }
}

/** Any read may throw. */
export function readDamaged<T>(path: string, read: (tables: Tables) => T): T {
  return withCopy(path, (database) => {
    // With this SQLite reads on in a file that has lost its end.
    database.unsafeMode().pragma('writable_schema = ON');
    if (formatOf(database) < 1) throw new Error('The file has no format.');
    return read(migrated(database));
  });
}

export function listSetAside(folder: string): string[] {
  const names = entriesOf(join(folder, SET_ASIDE)).filter((name) => /^damaged_.*\.sqlite$/.test(name));
  return names.sort().map((name) => join(folder, SET_ASIDE, name));
}

/** The journal goes too: left behind, it would be played into the library that takes this one's place. */
function setAside(folder: string): string | null {
  const file = join(folder, LIBRARY_FILE);
  const endings = ['', '-journal'].filter((ending) => existsSync(file + ending));
  if (endings.length === 0) return null;
  makePrivateFolder(join(folder, SET_ASIDE));
  const base = join(folder, SET_ASIDE, `damaged_${stamp()}`);
  let path = `${base}.sqlite`;
  for (let number = 2; existsSync(path) || existsSync(`${path}-journal`); number++) path = `${base}_${number}.sqlite`;
  for (const ending of endings) moveFile(file + ending, path + ending);
  return endings.includes('') ? path : null;
}

function emptyLibrary(): Buffer {
  const database = new Database(':memory:');
  migrate(database);
  const bytes = database.serialize();
  database.close();
  return bytes;
}

/**
 * Puts a backup, or given null an empty library, in the place of a damaged one. Nothing moves until the new file is
 * whole. Gives where the damaged one now lies.
 */
export function replaceLibrary(folder: string, backup: Backup | null): string | null {
  let path: string | null = null;
  try {
    const bytes = backup ? withBackup(backup, (database) => database.serialize()) : emptyLibrary();
    writeWhole(
      folder,
      (partial) => writeFileSync(partial, bytes),
      (partial) => {
        path = setAside(folder);
        moveFile(partial, join(folder, LIBRARY_FILE));
      },
    );
    flush(folder);
    return path;
  } catch (thrown) {
    throw explained(thrown, folder);
  }
}
