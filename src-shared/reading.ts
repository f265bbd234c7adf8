import type { ColumnRoles, Group, Roster } from './assembly.ts';
import type { Problem } from './problems/problem.ts';

/** What a file was given as. `any`: find out from its content. */
export const FILE_PURPOSES = ['any', 'roster', 'quotas', 'panel'] as const;
export type FilePurpose = (typeof FILE_PURPOSES)[number];

/** `people`: standing by status column. From `panel` to `left-out`: standing by being on this sheet. */
export const SHEET_ROLES = ['people', 'panel', 'pool', 'alternates', 'left-out', 'quotas', 'ignored'] as const;
export type SheetRole = (typeof SHEET_ROLES)[number];

/** `detail` is kept, shown and exported, and has no effect on any choice. `feature` follows from the quotas. */
export const PEOPLE_COLUMN_ROLES = [
  'id',
  'status',
  'selected',
  'dropped',
  'alternate',
  'eligible',
  'probability',
  'feature',
  'name',
  'contact',
  'detail',
] as const;
export const QUOTA_COLUMN_ROLES = [
  'feature',
  'value',
  'min',
  'max',
  'count',
  'min-flex',
  'max-flex',
  'detail',
] as const;
export type ColumnRole = (typeof PEOPLE_COLUMN_ROLES)[number] | (typeof QUOTA_COLUMN_ROLES)[number];

/** The organiser's corrections to one sheet. What is absent is worked out. */
export interface SheetChoice {
  /** `SheetPreview.key`. */
  key: string;
  role?: SheetRole;
  headerRow?: number;
  columns?: { heading: string; role: ColumnRole }[];
}

/** Read `from` in this column (a feature or the status) as `to`. */
export interface ValueMapping {
  column: string;
  from: string;
  to: string;
}

/** The organiser's corrections to how files are read. `{}` leaves everything to Understudy. */
export interface ReadingChoices {
  sheets?: SheetChoice[];
  mappings?: ValueMapping[];
  /** Take the column `column` for the quotas' feature `feature`, where their names differ. */
  featureColumns?: { feature: string; column: string }[];
  household?: string[];
  /** Leave out pool members with a blank feature. */
  skipIncomplete?: boolean;
}

export interface SheetPreview {
  /** Identifies the sheet among all the files of one import, also after more files are added. */
  key: string;
  file: string;
  name: string;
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

/** What was understood of the files, for the organiser to check. */
export interface Understanding {
  sheets: SheetPreview[];
  strays: StrayValue[];
  /** Features of the quotas that no column matches. */
  missingFeatures: { feature: string; suggestion: string | null }[];
  /** Pool members with a blank feature, whether or not they are being left out. */
  incomplete: number;
  suggestedHousehold: string[];
  /** All of them at once, one for each place. */
  problems: Problem[];
}

export interface Reading extends Understanding {
  /** Null where the files hold no people and no earlier roster was given. Fit to store only if there is no error. */
  roster: Roster | null;
  /** Null where the files hold no quotas and no earlier ones were given. */
  groups: Group[] | null;
}

export interface ChangedPerson {
  id: string;
  name: string;
  /** Empty for people added or removed. A change of standing has the column "Standing". */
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
  columns: string[];
  roles: ColumnRoles | null;
  counts: { panel: number; pool: number; leftOut: number; groups: number };
  /** Null for a new assembly. */
  changes: RosterChanges | null;
}
