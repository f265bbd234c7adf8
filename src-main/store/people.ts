import type { Database } from 'better-sqlite3';
import type { Person, Standing } from '../../src-shared/assembly.ts';
import type { Place } from '../../src-shared/problems/problem.ts';
import { noteFormerPeople } from './records.ts';

type PersonRow = [
  id: string,
  standing: Standing,
  dropped: number,
  listed: number,
  cells: string,
  file: string | null,
  sheet: string | null,
  row: number | null,
  erased: string | null,
];

const COLUMNS = 'id, standing, dropped, listed, cells, file, sheet, sheet_row, erased';

function toRow({ id, standing, dropped, listed, cells, place: { file, sheet, row }, erased }: Person): PersonRow {
  return [
    id,
    standing,
    Number(dropped),
    Number(listed),
    JSON.stringify(cells),
    file ?? null,
    sheet ?? null,
    row ?? null,
    erased ? JSON.stringify(erased) : null,
  ];
}

function fromRow([id, standing, dropped, listed, cells, file, sheet, row, erased]: PersonRow): Person {
  const place: Place = {};
  if (file !== null) place.file = file;
  if (sheet !== null) place.sheet = sheet;
  if (row !== null) place.row = row;
  const person: Person = {
    id,
    cells: JSON.parse(cells),
    standing,
    dropped: dropped === 1,
    listed: listed === 1,
    place,
  };
  if (erased !== null) person.erased = JSON.parse(erased);
  return person;
}

export function readPeople(database: Database, assemblyId: string): Person[] {
  return database
    .prepare<[string], PersonRow>(`SELECT ${COLUMNS} FROM people WHERE assembly_id = ? ORDER BY position`)
    .raw()
    .all(assemblyId)
    .map(fromRow);
}

/** Where the same ids stand in the same order, as after a tick on the screen, only the changed people are written. */
export function writePeople(database: Database, assemblyId: string, before: Person[], after: Person[]): void {
  const sameIds = before.length === after.length && before.every(({ id }, position) => id === after[position].id);
  if (!sameIds) {
    const staying = new Set(after.map(({ id }) => id));
    const gone = before.flatMap(({ id }) => (staying.has(id) ? [] : id));
    if (gone.length > 0) noteFormerPeople(database, assemblyId, gone);
    database.prepare('DELETE FROM people WHERE assembly_id = ?').run(assemblyId);
  }
  const put = database.prepare(
    `INSERT OR REPLACE INTO people (assembly_id, position, ${COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  after.forEach((person, position) => {
    if (!sameIds || person !== before[position]) put.run(assemblyId, position, ...toRow(person));
  });
}
