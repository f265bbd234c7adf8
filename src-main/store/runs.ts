import type { Database } from 'better-sqlite3';
import type { Run } from '../../src-shared/run.ts';

interface RunRow extends Pick<Run, 'createdAt' | 'version' | 'fingerprint' | 'step'> {
  settings: string;
  result: string;
}

/** Every choice of alternates that was made, for the record. The latest is the one in force. */
export class Runs {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(assemblyId: string, { createdAt, version, fingerprint, settings, step = 0, ...result }: Run): void {
    this.#database
      .prepare(
        'INSERT INTO runs (assembly_id, created_at, version, fingerprint, settings, result, step) VALUES (?, ?, ?, ?, ?, ?, ?)',
      )
      .run(assemblyId, createdAt, version, fingerprint, JSON.stringify(settings), JSON.stringify(result), step);
  }

  latest(assemblyId: string): Run | null {
    const [run = null] = this.newestFirst(assemblyId);
    return run;
  }

  /** The library cannot be written to until the loop over these has ended. */
  *newestFirst(assemblyId: string): Generator<Run> {
    const rows = this.#database
      .prepare<[string], RunRow>(
        `SELECT created_at AS createdAt, version, fingerprint, settings, result, step
         FROM runs WHERE assembly_id = ? ORDER BY id DESC`,
      )
      .iterate(assemblyId);
    for (const { settings, result, ...record } of rows) {
      yield { ...JSON.parse(result), ...record, settings: JSON.parse(settings) };
    }
  }

  /** The alternates of the run that was in force when the record was this long. */
  alternatesAt(assemblyId: string, step: number): string[] {
    const ids = this.#database
      .prepare<[string, number], string>(
        `SELECT result -> 'alternates' FROM runs WHERE assembly_id = ? AND step <= ? ORDER BY id DESC LIMIT 1`,
      )
      .pluck()
      .get(assemblyId, step);
    return JSON.parse(ids ?? '[]');
  }

  count(assemblyId: string): number {
    return this.#database.prepare('SELECT count(*) FROM runs WHERE assembly_id = ?').pluck().get(assemblyId) as number;
  }
}
