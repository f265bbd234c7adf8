import type { Database } from 'better-sqlite3';
import type { Mark } from '../../src-shared/views.ts';

export interface AttendanceEvent {
  personId: string;
  mark: Mark;
  /** ISO 8601. */
  markedAt: string;
}

/** What happened on the day, as events that are only ever added, and whom the organiser was last told to call. */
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

  /** Oldest first. */
  events(assemblyId: string): AttendanceEvent[] {
    return this.#database
      .prepare<[string], AttendanceEvent>(
        'SELECT person_id AS personId, mark, marked_at AS markedAt FROM attendance WHERE assembly_id = ? ORDER BY id',
      )
      .all(assemblyId);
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

  copy(from: string, to: string): void {
    this.#database
      .prepare(
        `INSERT INTO attendance (assembly_id, person_id, mark, marked_at)
         SELECT ?, person_id, mark, marked_at FROM attendance WHERE assembly_id = ? ORDER BY id`,
      )
      .run(to, from);
    this.setCalls(to, this.calls(from));
  }
}
