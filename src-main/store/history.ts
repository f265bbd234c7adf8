import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Match, PastAssemblySummary, PastRecord } from '../../src-shared/history.ts';
import { msg } from '../../src-shared/language/message.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';

type Details = Pick<PastAssemblySummary, 'name' | 'note' | 'included'>;

interface SummaryRow extends Omit<PastAssemblySummary, 'included' | 'features'> {
  included: number;
  features: string;
}

function gone(): Refusal {
  return new Refusal(error('not-found', msg('This past assembly is no longer in the history. Choose another.')));
}

/** Past assemblies and remembered matches. A record never changes under its id, so work on it can be kept by id. */
export class History {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Oldest first. */
  list(): PastAssemblySummary[] {
    return this.#database
      .prepare<[], SummaryRow>(
        `SELECT id, name, note, included, added_at AS addedAt, assembly_id AS assemblyId, features,
           panel, dropped, pool, quotas
         FROM past_assemblies ORDER BY rowid`,
      )
      .all()
      .map((row) => ({ ...row, included: row.included === 1, features: JSON.parse(row.features) }));
  }

  record(id: string): PastRecord {
    const record = this.#database
      .prepare<[string], string>('SELECT record FROM past_assemblies WHERE id = ?')
      .pluck()
      .get(id);
    if (record === undefined) throw gone();
    return JSON.parse(record);
  }

  add({ name, note, included }: Details, record: PastRecord, assemblyId: string | null): void {
    const { features, panel, pool, quotas } = record;
    const counts = [panel, panel.filter(({ dropped }) => dropped), pool, quotas].map(({ length }) => length);
    this.#database
      .prepare(
        `INSERT INTO past_assemblies
           (id, name, note, included, added_at, assembly_id, features, panel, dropped, pool, quotas, record)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      )
      .run(
        ...[randomUUID(), name, note, Number(included), new Date().toISOString(), assemblyId],
        ...[JSON.stringify(features), ...counts, JSON.stringify(record)],
      );
  }

  /** It keeps its place and details, and gets a new id. The people must be the same. A replay quotes the old values, and goes. */
  replace(id: string, record: PastRecord): void {
    this.#database.prepare("DELETE FROM studies WHERE kind = 'replay' AND settings ->> 'pastId' = ?").run(id);
    this.#database
      .prepare('UPDATE past_assemblies SET id = ?, features = ?, quotas = ?, record = ? WHERE id = ?')
      .run(randomUUID(), JSON.stringify(record.features), record.quotas.length, JSON.stringify(record), id);
  }

  update(id: string, { name, note, included }: Partial<Details>): void {
    const { changes } = this.#database
      .prepare(
        `UPDATE past_assemblies
         SET name = coalesce(?, name), note = coalesce(?, note), included = coalesce(?, included) WHERE id = ?`,
      )
      .run(name ?? null, note ?? null, included === undefined ? null : Number(included), id);
    if (changes === 0) throw gone();
  }

  /** Marks a past assembly as this assembly's own copy. */
  link(id: string, assemblyId: string): void {
    this.#database.prepare('UPDATE past_assemblies SET assembly_id = ? WHERE id = ?').run(assemblyId, id);
  }

  delete(id: string): void {
    this.#database.prepare('DELETE FROM past_assemblies WHERE id = ?').run(id);
  }

  matches(): Match[] {
    return this.#database
      .prepare<[], { feature: string; value: string | null; as: string }>(
        'SELECT feature, value, counts_as AS "as" FROM matches ORDER BY position',
      )
      .all()
      .map(({ value, ...match }) => (value === null ? match : { ...match, value }));
  }

  setMatches(matches: Match[]): void {
    this.#database.prepare('DELETE FROM matches').run();
    const put = this.#database.prepare('INSERT INTO matches (position, feature, value, counts_as) VALUES (?, ?, ?, ?)');
    matches.forEach(({ feature, value, as }, position) => put.run(position, feature, value ?? null, as));
  }
}
