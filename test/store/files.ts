import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import Database from 'better-sqlite3';
import { LIBRARY_FILE } from '../../src-main/store/folder.ts';

/** Every file under a folder, by its path from there. */
export function filesIn(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

/** The files under a folder whose bytes hold this. */
export function filesHolding(folder: string, pattern: RegExp) {
  return Object.entries(filesIn(folder)).flatMap(([path, bytes]) => (pattern.test(bytes) ? path : []));
}

export function query<Row = Record<string, unknown>>(file: string, sql: string) {
  const database = new Database(file, { readonly: true });
  try {
    return database.prepare<[], Row>(sql).all();
  } finally {
    database.close();
  }
}

export function alterLibrary(folder: string, alter: (bytes: Buffer) => Buffer) {
  const file = join(folder, LIBRARY_FILE);
  writeFileSync(file, alter(readFileSync(file)));
}

/** Overwrites the first page of a table or an index, as a failing disk might. */
export function ruin(folder: string, name: string) {
  const sql = `SELECT rootpage, page_size AS size FROM sqlite_schema, pragma_page_size WHERE name = '${name}'`;
  const [{ rootpage, size }] = query<{ rootpage: number; size: number }>(join(folder, LIBRARY_FILE), sql);
  alterLibrary(folder, (bytes) => {
    // The count of changes goes up, so that a process which has the file open reads it again.
    bytes.writeUInt32BE(bytes.readUInt32BE(24) + 1, 24);
    return bytes.fill(0xff, (rootpage - 1) * size, rootpage * size);
  });
}
