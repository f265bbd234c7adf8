import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { AssemblyData } from '../../src-shared/assembly.ts';
import { msg } from '../../src-shared/language/message.ts';
import { error, Refusal } from '../../src-shared/problems/problem.ts';
import type { AssemblySummary } from '../../src-shared/views.ts';
import { readPeople, writePeople } from './people.ts';
import { readQuotas, readRules, writeQuotas, writeRules } from './quotas.ts';

export interface StoredAssembly {
  id: string;
  name: string;
  updatedAt: string;
  /** Differs whenever `data` does. */
  revision: number;
  /** Shared between callers, and the same object until it changes: never alter it in place. */
  data: AssemblyData;
}

interface AssemblyRow extends Omit<StoredAssembly, 'data'> {
  headings: string;
  roles: string;
  dropout: string;
  overrides: string;
}

function asJson({ roster, dropout, overrides = [] }: AssemblyData): string[] {
  return [roster.columns, roster.roles, dropout, overrides].map((part) => JSON.stringify(part));
}

/** Assemblies with their people and quotas. Changes belong inside `Store.transaction`. */
export class Assemblies {
  readonly #database: Database;
  /** The one being worked on, so that a tick does not read thousands of people again. */
  #latest: StoredAssembly | undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): AssemblySummary[] {
    return this.#database
      .prepare<[], AssemblySummary>(
        `SELECT id, name, updated_at AS updatedAt,
           (SELECT count(*) FROM people WHERE assembly_id = a.id AND standing = 'panel') AS panel,
           (SELECT count(*) FROM people WHERE assembly_id = a.id AND standing = 'pool') AS pool,
           (SELECT json_array_length(result, '$.alternates') FROM runs
            WHERE assembly_id = a.id ORDER BY runs.id DESC LIMIT 1) AS alternates
         FROM assemblies AS a ORDER BY updated_at DESC, rowid DESC`,
      )
      .all();
  }

  /** Reads only the one table, which helps with a damaged library. */
  heads(): Pick<StoredAssembly, 'id' | 'name' | 'updatedAt'>[] {
    return this.#database
      .prepare<[], StoredAssembly>('SELECT id, name, updated_at AS updatedAt FROM assemblies ORDER BY rowid')
      .all();
  }

  get(id: string): StoredAssembly {
    // In a transaction, so that another process cannot change the assembly between the reads.
    this.#latest = this.#database.transaction(() => this.#read(id))();
    return this.#latest;
  }

  add(name: string, data: AssemblyData, id: string = randomUUID()): string {
    const now = new Date().toISOString();
    this.#database
      .prepare(
        `INSERT INTO assemblies (id, name, created_at, updated_at, revision, headings, roles, dropout, overrides)
         VALUES (?, ?, ?, ?, 1, ?, ?, ?, ?)`,
      )
      .run(id, name, now, now, ...asJson(data));
    writePeople(this.#database, id, [], data.roster.people);
    writeQuotas(this.#database, id, data.groups);
    writeRules(this.#database, id, data.rules);
    this.#latest = { id, name, updatedAt: now, revision: 1, data };
    return id;
  }

  update(id: string, data: AssemblyData): void {
    const before = this.get(id);
    this.#database
      .prepare(
        'UPDATE assemblies SET revision = revision + 1, headings = ?, roles = ?, dropout = ?, overrides = ? WHERE id = ?',
      )
      .run(...asJson(data), id);
    writePeople(this.#database, id, before.data.roster.people, data.roster.people);
    if (data.groups !== before.data.groups) writeQuotas(this.#database, id, data.groups);
    if (data.rules !== before.data.rules) writeRules(this.#database, id, data.rules);
    this.touch(id);
    this.#latest = { ...before, revision: before.revision + 1, data };
  }

  rename(id: string, name: string): void {
    this.#database.prepare('UPDATE assemblies SET name = ? WHERE id = ?').run(name, id);
    this.touch(id);
  }

  /** Notes that the assembly was worked on just now. */
  touch(id: string): void {
    this.#database.prepare('UPDATE assemblies SET updated_at = ? WHERE id = ?').run(new Date().toISOString(), id);
  }

  /** Everything that belongs to the assembly goes with it. */
  delete(id: string): void {
    this.#database.prepare('DELETE FROM assemblies WHERE id = ?').run(id);
    this.forget();
  }

  /** Drops what is held in memory, which after a rollback may never have reached the file. */
  forget(): void {
    this.#latest = undefined;
  }

  #read(id: string): StoredAssembly {
    const row = this.#database
      .prepare<[string], AssemblyRow>(
        `SELECT id, name, updated_at AS updatedAt, revision, headings, roles, dropout, overrides
         FROM assemblies WHERE id = ?`,
      )
      .get(id);
    if (!row) {
      throw new Refusal(
        error('not-found', msg('This assembly is no longer in the library. Choose another from Home.')),
      );
    }
    const { headings, roles, dropout, overrides, ...head } = row;
    if (this.#latest?.id === id && this.#latest.revision === head.revision) return { ...head, data: this.#latest.data };
    const roster = { columns: JSON.parse(headings), roles: JSON.parse(roles), people: readPeople(this.#database, id) };
    const data: AssemblyData = { roster, groups: readQuotas(this.#database, id), dropout: JSON.parse(dropout) };
    if (overrides !== '[]') data.overrides = JSON.parse(overrides);
    const rules = readRules(this.#database, id);
    return { ...head, data: rules ? { ...data, rules } : data };
  }
}
