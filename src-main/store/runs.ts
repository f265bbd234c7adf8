import type { Database } from 'better-sqlite3';
import type { Run } from '../../src-shared/run.ts';

interface RunRow extends Pick<Run, 'createdAt' | 'version' | 'fingerprint'> {
  settings: string;
  result: string;
}

/** Every choice of alternates that was made, for the record. The latest is the one in force. */
export class Runs {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(assemblyId: string, { createdAt, version, fingerprint, settings, ...result }: Run): void {
    this.#database
      .prepare(
        'INSERT INTO runs (assembly_id, created_at, version, fingerprint, settings, result) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(assemblyId, createdAt, version, fingerprint, JSON.stringify(settings), JSON.stringify(result));
  }

  latest(assemblyId: string): Run | null {
    const row = this.#database
      .prepare<[string], RunRow>(
        `SELECT created_at AS createdAt, version, fingerprint, settings, result
         FROM runs WHERE assembly_id = ? ORDER BY id DESC LIMIT 1`,
      )
      .get(assemblyId);
    if (!row) return null;
    const { settings, result, ...record } = row;
    return { ...JSON.parse(result), ...record, settings: JSON.parse(settings) };
  }

  count(assemblyId: string): number {
    return this.#database.prepare('SELECT count(*) FROM runs WHERE assembly_id = ?').pluck().get(assemblyId) as number;
  }
}
