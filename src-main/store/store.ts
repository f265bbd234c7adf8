import { statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { msg } from '../../src-shared/language/message.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import { Assemblies } from './assemblies.ts';
import { Attendance } from './attendance.ts';
import { Backups } from './backups/backups.ts';
import { requireSoundLibrary } from './backups/soundness.ts';
import { openDatabase } from './database.ts';
import { explained, isDamage } from './faults.ts';
import { History } from './history.ts';
import { formatOf } from './migrations.ts';
import { Records } from './records.ts';
import { Runs } from './runs.ts';
import { Studies } from './studies.ts';

/** What a library holds, be it the one in use or a backup. */
export interface Tables {
  assemblies: Assemblies;
  runs: Runs;
  studies: Studies;
  attendance: Attendance;
  records: Records;
  history: History;
}

/** The library: one SQLite file in the data folder. */
export interface Store extends Tables {
  backups: Backups;
  /** Stores all of an action's changes or, if it throws, none. */
  transaction<T>(action: () => T): T;
  /** A transaction for what is only a convenience: where the disk will not take it, it is dropped in silence. */
  ifPossible(action: () => void): void;
  /** Reads the library as it stands at one moment, whatever another process does. */
  snapshot<T>(read: () => T): T;
  /** Gives what an action would, and stores nothing. */
  rehearsal<T>(action: () => T): T;
  /** A transaction after which nothing that it removed is left in any of the library's files. */
  erasure<T>(action: () => T): T;
  /** False once another process has replaced the file, changed its format or erased from it: open it afresh then. */
  isCurrent(): boolean;
  close(): void;
}

export function tablesOf(database: Database): Tables {
  return {
    assemblies: new Assemblies(database),
    runs: new Runs(database),
    studies: new Studies(database),
    attendance: new Attendance(database),
    records: new Records(database),
    history: new History(database),
  };
}

/** Differs after anything that outdates what a process holds in memory, such as a run that names erased people. */
function eraOf(database: Database, known?: string): string {
  const file = `${statSync(database.name, { bigint: true, throwIfNoEntry: false })?.ino}/${formatOf(database)}/`;
  // Another file, or another format, may have no such table.
  if (known && !known.startsWith(file)) return file;
  return file + database.prepare('SELECT count(*) FROM erasures').pluck().get();
}

export function openStore(folder: string): Store {
  const database = openDatabase(folder);
  const tables = tablesOf(database);
  const backups = new Backups(database, folder);
  let era = eraOf(database);
  const isCurrent = (): boolean => database.open && eraOf(database, era) === era;

  function transaction<T>(action: () => T): T {
    const outdated = msg('Nothing was changed, as the library was altered from elsewhere in the meantime. Try again.');
    const checked = (): T => {
      if (!isCurrent()) throw new Refusal(error('library-busy', outdated));
      return action();
    };
    try {
      const result = database.open ? database.transaction(checked).immediate() : checked();
      backups.schedule();
      return result;
    } catch (thrown) {
      tables.assemblies.forget();
      throw explained(thrown, folder);
    }
  }

  backups.catchUp();
  return {
    ...tables,
    backups,
    transaction,
    isCurrent,
    ifPossible(action) {
      try {
        transaction(action);
      } catch (thrown) {
        if (!(thrown instanceof Refusal) || isDamage(thrown)) throw thrown;
      }
    },
    snapshot: (read) => database.transaction(read)(),
    rehearsal(action) {
      database.exec('BEGIN IMMEDIATE');
      try {
        return action();
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK');
        tables.assemblies.forget();
      }
    },
    erasure(action) {
      const [result, next] = transaction(() => {
        // The backups are about to go, so the library had better be whole.
        requireSoundLibrary(database);
        const done = action();
        database.prepare('INSERT INTO erasures (erased_at, swept) VALUES (?, 0)').run(new Date().toISOString());
        return [done, eraOf(database)];
      });
      era = next;
      backups.finishErasure();
      return result;
    },
    close() {
      try {
        if (isCurrent()) backups.flush();
      } catch {
        // A library that can no longer be read is not worth a backup.
      }
      backups.cancel();
      database.close();
    },
  };
}
