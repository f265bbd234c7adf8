import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { msg } from '../../src-shared/language/message.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import { listBackups, makeBackup } from './backups/backup-files.ts';
import { damaged, isBlank, requireSoundLibrary } from './backups/soundness.ts';
import { explained, isDamage } from './faults.ts';
import { keepPrivate, LIBRARY_FILE, makePrivateFile, makePrivateFolder } from './folder.ts';
import { formatOf, LATEST_FORMAT, migrate } from './migrations.ts';

function configure(database: Database.Database): void {
  // The rollback journal stays: between actions the library is then one whole file, which is safe to copy.
  database.pragma('synchronous = EXTRA');
  // Without this, macOS reports as written what is still in the drive's cache.
  database.pragma('fullfsync = ON');
  database.pragma('foreign_keys = ON');
  database.pragma('secure_delete = ON');
  // Sorting and VACUUM would put personal details in the system's temporary folder.
  database.pragma('temp_store = MEMORY');
}

function meansDamage(thrown: unknown, folder: string): boolean {
  // Our own SQL fails only on a garbled file, and a file that has our backups beside it is no other program's.
  if (thrown instanceof Database.SqliteError && thrown.code === 'SQLITE_ERROR') return true;
  const isStranger = thrown instanceof Refusal && thrown.problems[0].code === 'library-unusable';
  return isDamage(thrown) || (isStranger && listBackups(folder).length > 0);
}

/** Opens the library in this folder, making either if need be, and brings it to the latest format. */
export function openDatabase(folder: string): Database.Database {
  const file = join(folder, LIBRARY_FILE);
  const lost = damaged(file, msg('The library is missing or empty, though it has backups.'));
  let database: Database.Database | undefined;
  try {
    makePrivateFolder(folder);
    if (!existsSync(file)) {
      if (listBackups(folder).length > 0) throw lost;
      makePrivateFile(file);
    }
    database = new Database(file);
    if (!isBlank(database)) requireSoundLibrary(database);
    else if (listBackups(folder).length > 0) throw lost;
    keepPrivate(folder);
    configure(database);
    const format = formatOf(database);
    if (format > 0 && format < LATEST_FORMAT) makeBackup(database, folder, { beforeUpgrade: true });
    migrate(database);
    return database;
  } catch (thrown) {
    database?.close();
    throw thrown !== lost && meansDamage(thrown, folder) ? damaged(file) : explained(thrown, folder);
  }
}
