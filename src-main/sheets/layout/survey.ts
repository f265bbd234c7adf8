import type { Roster } from '../../../src-shared/assembly.ts';
import { msg, sentences } from '../../../src-shared/language/message.ts';
import type { Message } from '../../../src-shared/language/message.ts';
import { overLimit } from '../../../src-shared/problems/over-limit.ts';
import { error } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { FilePurpose, SheetPreview, SheetRole } from '../../../src-shared/reading/reading.ts';
import type { AssemblyRules, Lookup } from '../../../src-shared/reading/rules.ts';
import { MOST_ROWS } from '../files/grid.ts';
import { chooseLookupSheets } from '../groups/lookup-sheets.ts';
import { matchKey } from '../match-key.ts';
import type { IsAnswer } from '../quotas/quota-rows.ts';
import { chooseQuotaSheets } from '../quotas/quota-sheets.ts';
import type { QuotaSheets } from '../quotas/quota-sheets.ts';
import { quotaTable } from '../quotas/quota-table.ts';
import { readQuotas } from '../quotas/read-quotas.ts';
import type { QuotaReading } from '../quotas/read-quotas.ts';
import type { GivenFile, ReadRequest } from '../requests.ts';
import { choosePeopleSheets } from './people-sheets.ts';
import type { PeopleSheet } from './people-sheets.ts';
import { peopleTable } from './people-table.ts';
import type { Expectations, PeopleTable } from './people-table.ts';
import { placeOn } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import type { Table } from './table.ts';

const SAMPLE_ROWS = 8;
const NO_TABLE: Record<FilePurpose, Message> = {
  any: msg('No table of people or quotas was found in this file.'),
  lookup: msg('No table of a lookup was found in this file.'),
  roster: msg('No table of people was found in this file.'),
  panel: msg('No table of panelists was found in this file.'),
  quotas: msg('No table of quotas was found in this file.'),
};

/** What became of the sheets of one import. */
export interface Survey {
  sheets: Sheet[];
  quotas: Table[];
  lookups: Table[];
  people: PeopleSheet[];
  /** Every sheet that was searched for people, whether or not it was used. */
  searched: PeopleTable[];
}

/** Reads these sheets as people. The widest go first, so that a bare list of ids can be told by the ids in them. */
function searchForPeople(sheets: Sheet[], expectations: Omit<Expectations, 'isId'>): PeopleTable[] {
  const { earlier } = expectations;
  const tables = new Map<Sheet, PeopleTable>();
  const isId = (text: string): boolean =>
    Boolean(earlier?.people.some(({ id }) => id === text.trim())) ||
    [...tables.values()].some(({ rows, roles }) => rows.some(({ cells }) => cells[roles.indexOf('id')] === text));
  const width = ({ rows }: Sheet): number => rows[rows.length >> 1].cells.length;
  for (const sheet of sheets.toSorted((a, b) => width(b) - width(a))) {
    tables.set(sheet, peopleTable(sheet, { ...expectations, isId }));
  }
  return sheets.flatMap((sheet) => tables.get(sheet) ?? []);
}

function answersOn(lists: (readonly { cells: string[] }[])[]): IsAnswer {
  // The total of a list stands first in its row, with only figures after it.
  const isTotalRow = ([first, ...rest]: string[], value: string): boolean =>
    first === value && rest.every((cell) => /^[\d\s.,%]*$/.test(cell));
  return (value, others) =>
    lists.some((rows) => {
      const at = rows.find(({ cells }) => cells.includes(value) && !isTotalRow(cells, value))?.cells.indexOf(value);
      return at !== undefined && rows.some(({ cells }) => others.includes(cells[at]));
    });
}

/** The files' quotas, or else the earlier ones, with each feature named after the column picked for it. */
function quotasInForce({ used, others }: QuotaSheets, { earlier, choices }: ReadRequest): QuotaReading {
  const isAnswer = answersOn([...others.map(({ rows }) => rows), earlier?.roster.people ?? []]);
  const quotas = readQuotas(used, { isAnswer });
  if (quotas.groups.length === 0) quotas.groups = (earlier?.groups ?? []).map((group) => ({ ...group }));
  for (const group of quotas.groups) {
    const picked = choices.featureColumns?.find(({ feature }) => matchKey(feature) === matchKey(group.feature));
    if (picked) group.feature = picked.column;
  }
  return quotas;
}

/** Tells what each sheet holds. Quotas come first: their features tell headers from titles, and lookups from people. */
export function surveySheets(
  sheets: Sheet[],
  request: ReadRequest,
  rules: AssemblyRules,
  earlier: Roster | null,
  problems: Problem[],
): { survey: Survey; quotas: QuotaReading; features: string[]; lookups: Lookup[] } {
  const { headCounts, past = false } = request;
  const passedOver = rules.columnRoles?.filter(({ role }) => role === 'detail').map(({ heading }) => heading);
  const quotaSheets = chooseQuotaSheets(sheets, problems, { passedOver, seatsOnly: headCounts !== undefined });
  const quotas = quotasInForce(quotaSheets, request);
  const { groups } = quotas;
  const features =
    groups.length > 0 ? [...new Set(groups.map(({ feature }) => feature))] : (headCounts?.features ?? []);

  const { tables, lookups, others } = chooseLookupSheets(quotaSheets.others, features, earlier, problems);
  const tooLong = others.filter(({ rows, choice }) => rows.length > MOST_ROWS && choice.role !== 'ignored');
  problems.push(...tooLong.map((sheet) => overLimit('people', placeOn(sheet))));
  const searched = searchForPeople(
    others.filter(({ rows }) => rows.length <= MOST_ROWS),
    {
      features: [...features, ...(rules.answerColumns ?? []).map(({ column }) => column)],
      columnRoles: rules.columnRoles,
      groups,
      earlier,
      past,
    },
  );
  const people = choosePeopleSheets(searched, { groups, earlier, past, problems });
  return { survey: { sheets, quotas: quotas.tables, lookups: tables, people, searched }, quotas, features, lookups };
}

function preview({ sheet, headerRow, headings, roles, rows }: Table, role: SheetRole): SheetPreview {
  const { key, file, name, block } = sheet;
  const columns = headings.map((heading, position) => ({ heading, role: roles[position] }));
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ row, cells }) => ({ row, cells }));
  return { key, file, name, ...(block && { block }), role, headerRow, rows: rows.length, columns, sample };
}

export function previewSheets({ sheets, quotas, lookups, people, searched }: Survey): SheetPreview[] {
  return sheets.map((sheet) => {
    const isHere = (table: Table): boolean => table.sheet === sheet;
    const [ofPeople, ofQuotas] = [people.find(isHere), quotas.find(isHere)];
    const ofLookup = lookups.find(isHere);
    if (ofLookup) return preview(ofLookup, 'lookup');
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
    const used = [
      ...people,
      ...survey.lookups.filter(inFile),
      ...(purpose === 'quotas' || purpose === 'any' ? survey.quotas.filter(inFile) : []),
    ];
    const explained =
      sheets.every(({ choice }) => choice.role === 'ignored') ||
      said.some(
        (problem) => problem.file === file && (problem.severity === 'error' || problem.code === 'unused-sheet'),
      );
    if (explained || used.some(({ rows }) => rows.length > 0)) return [];
    if (used.length === 0) {
      const message = sentences(NO_TABLE[purpose], msg('It needs a row of headings, with its rows below.'));
      return [error('no-table', message, { file })];
    }
    // A pool may be used up, and a list of alternates not begun.
    const optional = people.length > 0 && people.every(({ role }) => role === 'pool' || role === 'alternates');
    if (optional && files.length > 1) return [];
    const code =
      people.length === 0 ? 'no-quotas' : people.every(({ role }) => role === 'panel') ? 'no-panel' : 'no-people';
    return [error(code, msg('This file has headings, but no rows below them. Fill it in, or give another.'), { file })];
  });
}
