import type { ColumnRoles, Group, Roster } from '../assembly.ts';
import type { Problem } from '../problems/problem.ts';
import type { AssemblyRules, ColumnRole, DateOrder, ReadingRules } from './rules.ts';

/** What a file was given as. `any`: find out from its content. */
export const FILE_PURPOSES = ['any', 'roster', 'quotas', 'panel', 'lookup'] as const;
export type FilePurpose = (typeof FILE_PURPOSES)[number];

/** `people`: standing by status column. From `panel` to `left-out`: standing by being on this sheet. */
export const SHEET_ROLES = [
  'people',
  'panel',
  'pool',
  'alternates',
  'dropped',
  'left-out',
  'quotas',
  'lookup',
  'ignored',
] as const;
export type SheetRole = (typeof SHEET_ROLES)[number];

/** The organiser's corrections to one sheet. What is absent is worked out. */
export interface SheetChoice {
  /** `SheetPreview.key`. */
  key: string;
  role?: SheetRole;
  headerRow?: number;
  columns?: { heading: string; role: ColumnRole }[];
}

/** The organiser's corrections to how files are read. `{}` leaves everything to Understudy and the stored rules. */
export interface ReadingChoices extends ReadingRules {
  sheets?: SheetChoice[];
  /** Name the quotas' feature `feature` after the column `column`. */
  featureColumns?: { feature: string; column: string }[];
  household?: string[];
}

export interface SheetPreview {
  /** Identifies the sheet among all the files of one import, also after more files are added. */
  key: string;
  file: string;
  name: string;
  /** Where a sheet holds several tables, the cells of this one, as F1:I9. */
  block?: string;
  role: SheetRole;
  /** As the spreadsheet numbers it. */
  headerRow: number;
  /** Rows of data. */
  rows: number;
  columns: { heading: string; role: ColumnRole }[];
  /** The first rows of data, one cell for each of `columns`. */
  sample: { row: number; cells: string[] }[];
}

/** A value that matches no quota or status, once for all the rows that hold it. */
export interface StrayValue {
  column: string;
  value: string;
  count: number;
  suggestion: string | null;
  options: string[];
}

/** A part of the files that has no effect on any choice. */
export interface Unused {
  kind: 'sheet' | 'block' | 'column' | 'rows';
  file: string;
  sheet: string;
  /** The block's cells, the column's heading, or the start of the first of the rows. Empty for a sheet. */
  label: string;
  rows?: number[];
}

/** What the files leave to the organiser, each with the answer in force. Absent: it does not matter here. */
export interface Questions {
  size?: number | null;
  ageOn?: string;
  dateOrder?: DateOrder | null;
}

/** What was understood of the files, for the organiser to check. */
export interface Understanding {
  sheets: SheetPreview[];
  strays: StrayValue[];
  /** For each feature, its blanks. */
  blanks: StrayValue[];
  /** Features of the quotas that no column matches, or that several could. */
  missingFeatures: { feature: string; suggestion: string | null }[];
  /** Pool members with a blank feature, whether or not they are being left out. */
  incomplete: number;
  /** Pool members with no tick where others have one, whether or not they are being left out. */
  unticked: { column: string; count: number }[];
  /** People who seem to have signed up more than once, whether or not their earlier rows are being left out. */
  repeated: number;
  questions: Questions;
  unused: Unused[];
  suggestedHousehold: string[];
  /** All of them at once. A cause in more than five rows is one problem. */
  problems: Problem[];
}

export interface Reading extends Understanding {
  /** Null where the files hold no people and no earlier roster was given. Fit to store only if there is no error. */
  roster: Roster | null;
  /** Null where the files hold no quotas and no earlier ones were given. */
  groups: Group[] | null;
  /** Those to store with them. */
  rules: AssemblyRules;
}

export interface ChangedPerson {
  id: string;
  name: string;
  /** Empty for people added or removed. A change of standing has the column "Standing", in the language of the request. */
  changes: { column: string; before: string; after: string }[];
}

/** How a newer roster differs from the stored one. */
export interface RosterChanges {
  added: ChangedPerson[];
  changed: ChangedPerson[];
  removed: ChangedPerson[];
}

/** What an import would store. */
export interface ImportPreview extends Understanding {
  draftId: string;
  files: string[];
  suggestedName: string;
  /** The rules that the assembly being updated has from its earlier files. */
  remembered: ReadingRules;
  columns: string[];
  roles: ColumnRoles | null;
  counts: { panel: number; pool: number; leftOut: number; groups: number };
  /** Null for a new assembly. */
  changes: RosterChanges | null;
}
