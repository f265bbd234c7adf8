import type { Database } from 'better-sqlite3';
import type { Study } from '../../src-shared/routes/core.ts';

const COLUMNS = 'kind, created_at, version, fingerprint, settings, result, step';

/** Every study that was finished, for the record. The latest of a kind is the one shown. */
export class Studies {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(assemblyId: string, kind: string, study: Study<unknown, unknown>): void {
    const { createdAt, version, fingerprint, settings, result, step = 0 } = study;
    this.#database
      .prepare(`INSERT INTO studies (assembly_id, ${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`)
      .run(assemblyId, kind, createdAt, version, fingerprint, JSON.stringify(settings), JSON.stringify(result), step);
  }

  latest<Settings, Result>(assemblyId: string, kind: string): Study<Settings, Result> | null {
    const [study = null] = this.newestFirst<Settings, Result>(assemblyId, kind);
    return study;
  }

  /** The library cannot be written to until the loop over these has ended. */
  *newestFirst<Settings, Result>(assemblyId: string, kind: string): Generator<Study<Settings, Result>> {
    const rows = this.#database
      .prepare<[string, string], Study<string, string>>(
        `SELECT created_at AS createdAt, version, fingerprint, settings, result, step
         FROM studies WHERE assembly_id = ? AND kind = ? ORDER BY id DESC`,
      )
      .iterate(assemblyId, kind);
    for (const row of rows) yield { ...row, settings: JSON.parse(row.settings), result: JSON.parse(row.result) };
  }
}
