import type { Database } from 'better-sqlite3';
import { FIRST_SCHEDULE } from '../../src-shared/record.ts';
import type { Mark, RecordEntry, Schedule } from '../../src-shared/record.ts';

/** The record of what happened to each person, the meetings that it belongs to, and whom the organiser was last told to call. */
export class Attendance {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** By default it belongs to the current meeting. */
  add(
    assemblyId: string,
    personId: string,
    mark: Mark,
    { meeting = this.schedule(assemblyId).current, note = '' } = {},
  ): void {
    this.#database
      .prepare(
        'INSERT INTO attendance (assembly_id, person_id, mark, marked_at, meeting, note) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(assemblyId, personId, mark, new Date().toISOString(), meeting, note);
  }

  /** Oldest first, with those that were undone. */
  log(assemblyId: string): RecordEntry[] {
    return this.#database
      .prepare<[string], RecordEntry>(
        `SELECT person_id AS personId, mark, marked_at AS markedAt, undone_at AS undoneAt, meeting, note
         FROM attendance WHERE assembly_id = ? ORDER BY id`,
      )
      .all(assemblyId);
  }

  schedule(assemblyId: string): Schedule {
    const stored = this.#database
      .prepare<[string], string>('SELECT schedule FROM schedules WHERE assembly_id = ?')
      .pluck()
      .get(assemblyId);
    return stored === undefined ? FIRST_SCHEDULE : JSON.parse(stored);
  }

  reschedule(assemblyId: string, change: Partial<Schedule>): void {
    this.#database
      .prepare('INSERT OR REPLACE INTO schedules (assembly_id, schedule) VALUES (?, ?)')
      .run(assemblyId, JSON.stringify({ ...this.schedule(assemblyId), ...change }));
  }

  /** `step` is a place in the log, counted from 1. */
  undo(assemblyId: string, step: number): void {
    this.#database
      .prepare(
        `UPDATE attendance SET undone_at = ?
         WHERE id = (SELECT id FROM attendance WHERE assembly_id = ? ORDER BY id LIMIT 1 OFFSET ?)`,
      )
      .run(new Date().toISOString(), assemblyId, step - 1);
  }

  calls(assemblyId: string): string[] {
    return this.#database
      .prepare<[string], string>('SELECT person_id FROM calls WHERE assembly_id = ?')
      .pluck()
      .all(assemblyId);
  }

  setCalls(assemblyId: string, personIds: string[]): void {
    this.#database.prepare('DELETE FROM calls WHERE assembly_id = ?').run(assemblyId);
    const put = this.#database.prepare('INSERT INTO calls (assembly_id, person_id) VALUES (?, ?)');
    for (const personId of personIds) put.run(assemblyId, personId);
  }
}
