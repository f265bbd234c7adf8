import type { Roster } from '../../../src-shared/assembly.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { FilePurpose, SheetPreview, SheetRole } from '../../../src-shared/reading.ts';
import type { GivenFile } from '../requests.ts';
import type { PeopleSheet } from './people-sheets.ts';
import { peopleTable } from './people-table.ts';
import type { PeopleTable } from './people-table.ts';
import { quotaTable } from './quota-table.ts';
import type { Sheet } from './sheet.ts';
import type { Table } from './table.ts';

const SAMPLE_ROWS = 8;
const WANTED: Record<FilePurpose, string> = {
  any: 'people or quotas',
  roster: 'people',
  panel: 'panelists',
  quotas: 'quotas',
};

/** What became of the sheets of one import. */
export interface Survey {
  sheets: Sheet[];
  quotas: Table[];
  people: PeopleSheet[];
  /** Every sheet that was searched for people, whether or not it was used. */
  searched: PeopleTable[];
}

/** Reads these sheets as people. The widest go first, so that a bare list of ids can be told by the ids in them. */
export function searchForPeople(sheets: Sheet[], features: string[], earlier: Roster | null): PeopleTable[] {
  const tables = new Map<Sheet, PeopleTable>();
  const isId = (text: string): boolean =>
    Boolean(earlier?.people.some(({ id }) => id === text.trim())) ||
    [...tables.values()].some(({ rows, roles }) => rows.some(({ cells }) => cells[roles.indexOf('id')] === text));
  const width = ({ rows }: Sheet): number => rows[rows.length >> 1].cells.length;
  for (const sheet of sheets.toSorted((a, b) => width(b) - width(a))) {
    tables.set(sheet, peopleTable(sheet, { features, earlierRoles: earlier?.roles, isId }));
  }
  return sheets.flatMap((sheet) => tables.get(sheet) ?? []);
}

function preview({ sheet, headerRow, headings, roles, rows }: Table, role: SheetRole): SheetPreview {
  const { key, file, name } = sheet;
  const columns = headings.map((heading, position) => ({ heading, role: roles[position] }));
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ row, cells }) => ({ row, cells }));
  return { key, file, name, role, headerRow, rows: rows.length, columns, sample };
}

export function previewSheets({ sheets, quotas, people, searched }: Survey): SheetPreview[] {
  return sheets.map((sheet) => {
    const isHere = (table: Table): boolean => table.sheet === sheet;
    const [ofPeople, ofQuotas] = [people.find(isHere), quotas.find(isHere)];
    if (ofPeople) return preview(ofPeople, ofPeople.role);
    return ofQuotas ? preview(ofQuotas, 'quotas') : preview(searched.find(isHere) ?? quotaTable(sheet), 'ignored');
  });
}

/** Files that opened but brought nothing of what they were given for, unless `said` explains that already. */
export function fruitlessFiles(files: readonly GivenFile[], survey: Survey, said: readonly Problem[]): Problem[] {
  return files.flatMap(({ name: file, purpose }, fileIndex) => {
    const sheets = survey.sheets.filter((sheet) => sheet.fileIndex === fileIndex);
    const inFile = ({ sheet }: Table): boolean => sheet.fileIndex === fileIndex;
    const people = survey.people.filter(inFile);
    const used = [...people, ...(purpose === 'quotas' || purpose === 'any' ? survey.quotas.filter(inFile) : [])];
    const explained =
      sheets.every(({ choice }) => choice.role === 'ignored') ||
      said.some(
        (problem) => problem.file === file && (problem.severity === 'error' || problem.code === 'unused-sheet'),
      );
    if (explained || used.some(({ rows }) => rows.length > 0)) return [];
    if (used.length === 0) {
      const message =
        `No table of ${WANTED[purpose]} was found in this file. ` + 'It needs a row of headings, with its rows below.';
      return [error('no-table', message, { file })];
    }
    // A pool may be used up, and a list of alternates not begun.
    const optional = people.length > 0 && people.every(({ role }) => role === 'pool' || role === 'alternates');
    if (optional && files.length > 1) return [];
    const code =
      people.length === 0 ? 'no-quotas' : people.every(({ role }) => role === 'panel') ? 'no-panel' : 'no-people';
    return [error(code, 'This file has headings, but no rows below them. Fill it in, or give another.', { file })];
  });
}
