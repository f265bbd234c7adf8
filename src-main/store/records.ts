import type { Database } from 'better-sqlite3';
import type { RecordEntry, Schedule } from '../../src-shared/record.ts';
import type { Study } from '../../src-shared/routes/core.ts';

/** All that an assembly has besides its people and quotas, oldest first. It names people by id alone. */
export interface AssemblyRecords {
  runs: Required<Study<unknown, unknown>>[];
  studies: (Required<Study<unknown, unknown>> & { kind: string })[];
  attendance: RecordEntry[];
  /** One, or none. */
  schedules: { schedule: Schedule }[];
  calls: { personId: string }[];
  /** Those whom a run or a study names, and a newer roster has lost. */
  formerPeople: { personId: string }[];
}

const WORK = ['created_at', 'version', 'fingerprint', 'settings', 'result', 'step'];
const AS_JSON = ['settings', 'result', 'schedule'];

/** Copying, saving to a file and erasing all go by this list, and a test holds it against the format. */
export const RECORD_TABLES: Record<keyof AssemblyRecords, { table: string; columns: string[] }> = {
  runs: { table: 'runs', columns: WORK },
  studies: { table: 'studies', columns: ['kind', ...WORK] },
  attendance: { table: 'attendance', columns: ['person_id', 'mark', 'marked_at', 'undone_at', 'meeting', 'note'] },
  schedules: { table: 'schedules', columns: ['schedule'] },
  calls: { table: 'calls', columns: ['person_id'] },
  formerPeople: { table: 'former_people', columns: ['person_id'] },
};

type Row = Record<string, unknown>;

function fieldOf(column: string): string {
  return column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** An assembly's records, read and written as a whole. */
export class Records {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(assemblyId: string): AssemblyRecords {
    const parts = Object.entries(RECORD_TABLES).map(([part, { table, columns }]) => {
      const rows = this.#database
        .prepare<[string], Row>(`SELECT * FROM ${table} WHERE assembly_id = ? ORDER BY rowid`)
        .all(assemblyId);
      const read = (row: Row, column: string): unknown =>
        AS_JSON.includes(column) ? JSON.parse(row[column] as string) : row[column];
      return [part, rows.map((row) => Object.fromEntries(columns.map((at) => [fieldOf(at), read(row, at)])))];
    });
    return Object.fromEntries(parts);
  }

  set(assemblyId: string, records: AssemblyRecords): void {
    for (const [part, { table, columns }] of Object.entries(RECORD_TABLES)) {
      this.#database.prepare(`DELETE FROM ${table} WHERE assembly_id = ?`).run(assemblyId);
      const put = this.#database.prepare(
        `INSERT INTO ${table} (assembly_id, ${columns.join(', ')}) VALUES (?${', ?'.repeat(columns.length)})`,
      );
      for (const row of records[part as keyof AssemblyRecords] as Row[]) {
        put.run(
          assemblyId,
          ...columns.map((at) => (AS_JSON.includes(at) ? JSON.stringify(row[at]) : row[fieldOf(at)])),
        );
      }
    }
  }
}

/** Once these people have left the roster, nothing else could tell their ids from other text in a run or a study. */
export function noteFormerPeople(database: Database, assemblyId: string, ids: string[]): void {
  database
    .prepare(
      `WITH work (json) AS (
         SELECT json_array(json(settings), json(result)) FROM runs WHERE assembly_id = :assemblyId UNION ALL
         SELECT json_array(json(settings), json(result)) FROM studies WHERE assembly_id = :assemblyId)
       INSERT OR IGNORE INTO former_people (assembly_id, person_id)
       SELECT :assemblyId, value FROM json_each(:ids) WHERE value IN (
         SELECT part.atom FROM work, json_tree(work.json) AS part UNION
         SELECT part.key FROM work, json_tree(work.json) AS part)`,
    )
    .run({ assemblyId, ids: JSON.stringify(ids) });
}
