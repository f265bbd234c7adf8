import { statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { faultOf } from '../faults.ts';
import { deleteCopies, listBackups, makeBackup } from './backup-files.ts';

/** In milliseconds: how soon a change is backed up at the earliest, and the least time between two backups. */
const SOON = 5_000;
const INTERVAL = 5 * 60_000;

/** Backs the library up some time after it has changed, and clears what an erasure leaves behind. */
export class Backups {
  /** Why the last attempt failed, if it did. */
  problems: Problem[] = [];
  readonly #database: Database;
  readonly #folder: string;
  #timer: NodeJS.Timeout | undefined;
  #lastMade = -Infinity;

  constructor(database: Database, folder: string) {
    this.#database = database;
    this.#folder = folder;
  }

  /** Does what a process that was killed left undone. */
  catchUp(): void {
    if (this.#isErasing()) return this.#tryNow();
    const [latest] = listBackups(this.#folder);
    const backedUp = (latest && statSync(latest.path, { throwIfNoEntry: false })?.mtimeMs) ?? 0;
    const hasWork = this.#database.prepare('SELECT 1 FROM assemblies UNION ALL SELECT 1 FROM past_assemblies').get();
    if (hasWork && statSync(this.#database.name).mtimeMs > backedUp) this.schedule();
  }

  schedule(): void {
    const wait = Math.max(SOON, this.#lastMade + INTERVAL - performance.now());
    this.#timer ??= setTimeout(() => this.#tryNow(), wait).unref();
  }

  makeNow(): void {
    this.cancel();
    this.#lastMade = performance.now();
    this.problems = [];
    try {
      if (this.#isErasing()) this.#sweep();
      makeBackup(this.#database, this.#folder);
    } catch (thrown) {
      this.problems = this.#describe(thrown);
      throw new Refusal(this.problems);
    }
  }

  /** Throws only if erased details are left somewhere: the fresh backup can wait. */
  finishErasure(): void {
    this.#tryNow();
    if (this.#isErasing()) throw new Refusal(this.problems);
  }

  /** Makes now the backup that is waiting, if one is. */
  flush(): void {
    if (this.#timer) this.#tryNow();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #tryNow(): void {
    try {
      this.makeNow();
    } catch {
      // The work itself is stored, and the home screen shows `problems`.
    }
  }

  #isErasing(): boolean {
    return this.#database.prepare('SELECT 1 FROM erasures WHERE NOT swept').get() !== undefined;
  }

  /**
   * A backup can hold someone under an earlier id, in a deleted copy or in an older format, so none is edited: all go.
   * VACUUM then rewrites the library, since moving rows between pages can leave parts of them behind.
   */
  #sweep(): void {
    const last = this.#database.prepare('SELECT max(id) FROM erasures').pluck().get();
    deleteCopies(this.#folder);
    this.#database.exec('VACUUM');
    this.#database.prepare('UPDATE erasures SET swept = 1 WHERE id <= ?').run(last);
  }

  #describe(thrown: unknown): Problem[] {
    const { code, said } = faultOf(thrown) ?? {
      code: 'unexpected',
      said: msg('This went wrong: {cause}. Try again.', { cause: String(thrown) }),
    };
    const place = { file: this.#folder };
    if (code === 'library-damaged') return [error(code, sentences(msg('No backup could be made.'), said), place)];
    if (!this.#isErasing())
      return [error('backup-failed', sentences(msg('Your work is saved, but has no fresh backup.'), said), place)];
    const message = sentences(
      msg('The erased details may still be in the library’s files.'),
      said,
      msg('Understudy also tries again at each start.'),
    );
    return [error('erasure-unfinished', message, place)];
  }
}
