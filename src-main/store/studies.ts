import type { Database } from 'better-sqlite3';
import type { Study } from '../../src-shared/routes/core.ts';

const COLUMNS = 'kind, created_at, version, fingerprint, settings, result';

/** Every study that was finished, for the record. The latest of a kind is the one shown. */
export class Studies {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(assemblyId: string, kind: string, study: Study<unknown, unknown>): void {
    const { createdAt, version, fingerprint, settings, result } = study;
    this.#database
      .prepare(`INSERT INTO studies (assembly_id, ${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?)`)
      .run(assemblyId, kind, createdAt, version, fingerprint, JSON.stringify(settings), JSON.stringify(result));
  }

  latest<Settings, Result>(assemblyId: string, kind: string): Study<Settings, Result> | null {
    const row = this.#database
      .prepare<[string, string], Study<string, string>>(
        `SELECT created_at AS createdAt, version, fingerprint, settings, result
         FROM studies WHERE assembly_id = ? AND kind = ? ORDER BY id DESC LIMIT 1`,
      )
      .get(assemblyId, kind);
    return row ? { ...row, settings: JSON.parse(row.settings), result: JSON.parse(row.result) } : null;
  }

  count(assemblyId: string, kind: string): number {
    const counting = this.#database.prepare('SELECT count(*) FROM studies WHERE assembly_id = ? AND kind = ?');
    return counting.pluck().get(assemblyId, kind) as number;
  }
}
