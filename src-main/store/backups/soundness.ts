import Database from 'better-sqlite3';
import { msg } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { error, Refusal } from '../../../src-shared/problems/problem.ts';
import { APPLICATION_ID, formatOf, LATEST_FORMAT, migrate } from '../migrations.ts';

/** SQLite checks its own structure, and cannot tell that a text within it has been garbled. */
const JSON_COLUMNS = {
  assemblies: ['headings', 'roles', 'dropout', 'overrides'],
  people: ['cells', 'erased'],
  runs: ['settings', 'result'],
  studies: ['settings', 'result'],
  rules: ['rules'],
  schedules: ['schedule'],
  past_assemblies: ['features', 'record'],
};

export function damaged(
  file: string,
  message: Message = msg('The library is damaged, and cannot be opened.'),
): Refusal {
  return new Refusal(error('library-damaged', message, { file }));
}

export function isBlank(database: Database.Database): boolean {
  return database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined;
}

function columnsIn(database: Database.Database): string[] {
  return database
    .prepare<[], string>(
      "SELECT own.name || '.' || part.name FROM sqlite_schema AS own, pragma_table_info(own.name) AS part",
    )
    .pluck()
    .all();
}

function hasEveryColumn(database: Database.Database): boolean {
  const model = new Database(':memory:');
  migrate(model, formatOf(database));
  const wanted = columnsIn(model);
  model.close();
  const columns = new Set(columnsIn(database));
  return wanted.every((column) => columns.has(column));
}

function hasGarbledText(database: Database.Database): boolean {
  const columnsOf = database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck();
  return Object.entries(JSON_COLUMNS).some(([table, columns]) =>
    columnsOf
      .all(table)
      .filter((column) => columns.includes(column))
      .some((column) => database.prepare(`SELECT 1 FROM ${table} WHERE NOT json_valid(${column})`).get()),
  );
}

/** Refuses all but a whole library in a format that is known. It only reads, so any other file stays as it is. */
export function requireSoundLibrary(database: Database.Database): void {
  const file = database.name;
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    const message = msg('This file belongs to another program. Move it out of the data folder, or use another folder.');
    throw new Refusal(error('library-unusable', message, { file }));
  }
  if (formatOf(database) > LATEST_FORMAT) {
    const message = msg('This library was saved by a newer Understudy. Install that version to open it.');
    throw new Refusal(error('library-too-new', message, { file }));
  }
  const isWhole = formatOf(database) > 0 && database.pragma('integrity_check(1)', { simple: true }) === 'ok';
  if (!isWhole || !hasEveryColumn(database) || hasGarbledText(database)) throw damaged(file);
}
