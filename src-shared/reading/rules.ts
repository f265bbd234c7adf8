// The rules by which an assembly's files are read. They are stored with it, and apply to its newer files too.

const STANDING = ['status', 'selected', 'dropped', 'alternate', 'eligible', 'withdrawn', 'excluded', 'reply'] as const;
export const STATUS_ROLES: readonly ColumnRole[] = STANDING;
/** `detail` is kept, shown and exported, and has no effect on any choice. `feature` follows from the quotas. */
export const PEOPLE_COLUMN_ROLES = ['id', ...STANDING, 'probability', 'feature', 'name', 'contact', 'detail'] as const;
export const QUOTA_COLUMN_ROLES = [
  'feature',
  'value',
  'min',
  'max',
  'count',
  'range',
  'tolerance',
  'share',
  'population',
  'min-flex',
  'max-flex',
  'detail',
] as const;
/** `key` is the column of a lookup that the roster has too. */
export const COLUMN_ROLES = [...PEOPLE_COLUMN_ROLES, ...QUOTA_COLUMN_ROLES, 'key'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Read `from` in this column (a feature or the status) as `to`. */
export interface ValueMapping {
  column: string;
  from: string;
  to: string;
}

/** What the organiser has said about the files. */
export interface ReadingRules {
  /** The seats that shares are turned into. Default: the panel's. */
  size?: number;
  /** Seats by which those quotas are widened either way. */
  slack?: number;
  /** The day on which ages count, as 2027-03-06. Default: today. */
  ageOn?: string;
  /** For dates of birth that do not show their order themselves. */
  dateOrder?: DateOrder;
  /** The column that holds the answers for a feature. */
  answerColumns?: { feature: string; column: string }[];
  /** On any sheet. The role `detail` passes a column over. */
  columnRoles?: { heading: string; role: ColumnRole }[];
  mappings?: ValueMapping[];
  /** Groups with no minimum, besides those of the quotas. */
  addedGroups?: { feature: string; value: string }[];
  /** Leave out the pool members who have this value, or this blank. */
  leaveOut?: { column: string; value: string }[];
  /** Leave out pool members with a blank feature. */
  skipIncomplete?: boolean;
  /** Of someone who signed up twice, leave out the earlier row. */
  keepLaterRows?: boolean;
}

/** Turns a column of the roster into a feature. */
export interface Lookup {
  column: string;
  feature: string;
  /** Each value with its keys, one to a line: a country's postcodes would be slow to store and send as a list. */
  values: [value: string, keys: string][];
}

export interface AssemblyRules extends ReadingRules {
  lookups?: Lookup[];
}
