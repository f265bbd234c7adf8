import type { Place, Problem } from './problems/problem.ts';
import type { AssemblyRules, DateOrder } from './reading/rules.ts';

/** One value of one feature, with its quota. `feature` names a column of the roster. */
export interface Group {
  feature: string;
  value: string;
  min: number;
  max: number;
  /** How far the quota may be relaxed, where the sheet says so. */
  minFlex?: number;
  maxFlex?: number;
  /** Of the population, from 0 to 1. A feature's shares add up to 1. */
  share?: number;
  /** The least and the most of the panel, where the sheet gives its limits as shares. */
  minShare?: number;
  maxShare?: number;
}

/** A group with its head counts. */
export interface GroupCount extends Group {
  panel: number;
  pool: number;
}

export type Standing = 'panel' | 'pool' | 'left-out';

export interface Person {
  /** Exactly as in the file; without an id column, the spreadsheet's row number. */
  id: string;
  /** One text for each of the roster's columns. */
  cells: string[];
  standing: Standing;
  /** They had a seat, and have left it. On the panel, they stand for a seat that is still vacant. */
  dropped: boolean;
  /** The file has this pool member on the organiser's own list of alternates. */
  listed: boolean;
  /** Where the record has moved them: what the roster says, and what happened. Worked out, and never stored. */
  moved?: { from: Standing; by: 'joined' | 'left' | 'declined' };
  /** Where the person was read from. */
  place: Place;
  /** Their personal details have been erased. `household` is the id of one of their household, if they shared one. */
  erased?: { household: string | null };
}

/** A column of groups that Understudy worked out, and that stands beside the answers. */
export interface DerivedColumn {
  column: string;
  /** Where there are several, the first that is filled in counts. */
  from: string[];
  by: 'answer' | 'birth' | 'lookup';
  /** What the dates of birth showed their order to be. */
  dateOrder?: DateOrder;
}

/** Which of the roster's columns mean something, by heading. Features are the columns that the quotas name. */
export interface ColumnRoles {
  id: string | null;
  /** The status column and the yes/no columns that gave each person's standing. */
  status: string[];
  probability: string | null;
  /** People who agree on all of these are a household. Empty: households are not considered. */
  household: string[];
  /** Joined by spaces, these give the name that the screens show. */
  name: string[];
  /** Phone and e-mail. */
  contact: string[];
  derived?: DerivedColumn[];
}

/** Added to the heading of answers, where their groups take that heading. */
export const AS_GIVEN = ' (as given)';

export interface Roster {
  /** Headings: distinct, and never blank. */
  columns: string[];
  roles: ColumnRoles;
  people: Person[];
}

export const DEFAULT_RISK = 0.1;

/** How far one assembly's dropout rate lies from another's, as a share of the mean, until a history says otherwise. */
export const USUAL_SPREAD = 0.5;

export type RiskSource = (
  | { kind: 'rate'; rate: number }
  | { kind: 'column'; column: string }
  /** Without `predictors`, the features with quotas. `plain` is the paper's own fit. */
  | { kind: 'history'; predictors?: string[]; plain: boolean }
) & {
  /** The rate's spread that the screens ask for. `usual`: `USUAL_SPREAD`, or what the history gives. Default: 0. */
  spread?: number | 'usual';
};

/** Everything that a choice of alternates depends on. */
export interface AssemblyData {
  roster: Roster;
  groups: Group[];
  dropout: RiskSource;
  /** The organiser's own figures, which outrank the source. They are kept by id, and outlast a newer roster. */
  overrides?: { personId: string; probability: number }[];
  /** How its files were read, so that a newer roster is read in the same way. */
  rules?: AssemblyRules;
  /** What the history gives, in the order of the roster, where it is the source. Worked out, and never stored. */
  estimate?: { probabilities: number[]; problems: Problem[] };
}

export const EMPTY_ROSTER: Roster = {
  columns: [],
  roles: { id: null, status: [], probability: null, household: [], name: [], contact: [] },
  people: [],
};

export function countStandings({ people }: Roster): { panel: number; pool: number; leftOut: number } {
  const counts: Record<Standing, number> = { panel: 0, pool: 0, 'left-out': 0 };
  for (const { standing } of people) counts[standing]++;
  return { panel: counts.panel, pool: counts.pool, leftOut: counts['left-out'] };
}
