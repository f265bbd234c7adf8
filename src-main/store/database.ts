import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import { APPLICATION_ID, formatOf, LATEST_FORMAT, migrate } from './migrations.ts';

export const LIBRARY_FILE = 'library.sqlite';

function unusable(file: string, cause: string): Refusal {
  const advice = 'Check that you may write to its folder and that the disk has room, or use another data folder.';
  return new Refusal(error('library-unusable', `The library ${file} cannot be used: ${cause}. ${advice}`));
}

/** Only reads, so that a file that is not ours to change stays as it is. */
function refuseStrangers(database: Database.Database): void {
  const isBlank = database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
  if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw unusable(database.name, 'it belongs to another program');
  }
  if (formatOf(database) > LATEST_FORMAT) {
    const message = `The library ${database.name} was saved by a newer Understudy. Install that version to open it.`;
    throw new Refusal(error('library-too-new', message));
  }
}

/** Opens the library in this folder, making either if need be, and brings it to the latest format. */
export function openDatabase(folder: string): Database.Database {
  const file = join(folder, LIBRARY_FILE);
  let database: Database.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // SQLite would make the file readable by all. Its journal takes the file's permissions.
    closeSync(openSync(file, 'a', 0o600));
    database = new Database(file);
    refuseStrangers(database);
    // The rollback journal stays: between actions the library is then one whole file, which is safe to copy.
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    database.pragma('secure_delete = ON');
    migrate(database);
    return database;
  } catch (thrown) {
    database?.close();
    throw thrown instanceof Refusal ? thrown : unusable(file, (thrown as Error).message);
  }
}
