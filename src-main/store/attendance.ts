import type { Database } from 'better-sqlite3';
import type { Mark } from '../../src-shared/views.ts';

export interface AttendanceEvent {
  personId: string;
  mark: Mark;
  /** ISO 8601. */
  markedAt: string;
}

export interface LoggedStep extends AttendanceEvent {
  undoneAt: string | null;
}

/** What happened on the day, as events that are never removed, and whom the organiser was last told to call. */
export class Attendance {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(assemblyId: string, personId: string, mark: Mark): void {
    this.#database
      .prepare('INSERT INTO attendance (assembly_id, person_id, mark, marked_at) VALUES (?, ?, ?, ?)')
      .run(assemblyId, personId, mark, new Date().toISOString());
  }

  /** Those that have not been undone, oldest first. */
  events(assemblyId: string): AttendanceEvent[] {
    return this.log(assemblyId).flatMap(({ undoneAt, ...event }) => (undoneAt === null ? [event] : []));
  }

  /** Oldest first. */
  log(assemblyId: string): LoggedStep[] {
    return this.#database
      .prepare<[string], LoggedStep>(
        `SELECT person_id AS personId, mark, marked_at AS markedAt, undone_at AS undoneAt
         FROM attendance WHERE assembly_id = ? ORDER BY id`,
      )
      .all(assemblyId);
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
