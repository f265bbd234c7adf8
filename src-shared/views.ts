import type { ColumnRoles, GroupCount, Person, RiskSource } from './assembly.ts';
import type { Problem } from './problems/problem.ts';
import type { Answer, LogEntry, Schedule, Widening } from './record.ts';
import type { Run } from './run.ts';

export const STEPS = ['people', 'quotas', 'panel', 'dropout', 'alternates', 'attendance', 'report'] as const;
export type Step = (typeof STEPS)[number];

export interface StepView {
  /** `blocked`: it has an error. `stale`: it was done, and its input has changed since. */
  state: 'todo' | 'done' | 'blocked' | 'stale';
  problems: Problem[];
}

export interface AssemblySummary {
  id: string;
  name: string;
  /** ISO 8601. */
  updatedAt: string;
  panel: number;
  pool: number;
  /** Null before the first run. */
  alternates: number | null;
}

/** Everything about an assembly except the list of its people, which can be long. */
export interface AssemblyView extends AssemblySummary {
  leftOut: number;
  columns: string[];
  roles: ColumnRoles;
  suggestedHousehold: string[];
  /** Columns with few enough distinct values to carry quotas, with those values. */
  candidateFeatures: { column: string; values: string[] }[];
  groups: GroupCount[];
  /** The seats that the shares were last worked out for, and how far those quotas were widened. */
  size: number | null;
  slack: number;
  /** The day on which ages count. Null if no group follows from dates of birth. */
  ageOn: string | null;
  dropout: RiskSource;
  /** How far the overall dropout rate varies, as a share of its mean. The screens name it in each request. */
  rateSpread: number;
  /** The number of panelists who drop out: its mean, and a range that holds nine times in ten. */
  expectedDropouts: { mean: number; low: number; high: number };
  steps: Record<Step, StepView>;
  /** It has been added to the history. */
  inHistory: boolean;
  /** The latest run. */
  run: Run | null;
  /** `panel` and the groups' counts include those who have left a seat that is still vacant. These do not. */
  sitting: number;
  sittingByGroup: number[];
  vacant: number;
  /** Ids of the latest run's alternates who can still be called. */
  standby: string[];
  /** How many people have left, declined or joined since the latest run. */
  changedSinceRun: number;
  /** Those of them who now have a seat. */
  joinedSinceRun: number;
  /** How long the record is. */
  step: number;
  schedule: Schedule;
}

export interface PersonView extends Person {
  /** From the name columns; the id where there are none. */
  name: string;
  /** The dropout probability in force; null where the column has none for this person. */
  probability: number | null;
  /** The probability is the organiser's own figure for this person. */
  overridden: boolean;
}

export interface Attending {
  person: PersonView;
  /** Null if they have not been asked, which counts as a yes. */
  answer: Answer | null;
  note: string;
  /** From the current meeting alone. */
  absent: boolean;
}

export interface AttendanceView {
  /** Those who were drawn, at first or in a refill, and any extras. */
  panel: (Attending & { dropped: boolean; extra: boolean; refill: boolean })[];
  /** The latest run's alternates, and anyone else who has answered or is to be called. */
  alternates: (Attending & { state: 'standby' | 'seated' | 'declined' | 'dropped'; fromPool: boolean })[];
  /** Ids of the alternates to call now. */
  call: string[];
  /** Seats that are vacant now, and those that stay vacant after the calls. */
  vacant: number;
  stayEmpty: number;
  /** Each group's head count now, and after the calls. */
  groups: (GroupCount & { now: number; after: number })[];
  widening: Widening;
  /** Oldest first. */
  log: LogEntry[];
  /** Warnings: why there is no advice, or whom it cannot take into account. */
  problems: Problem[];
}

/** Of a file that holds an assembly or the history. */
export const SAVED_EXTENSION = 'understudy';

/** A file on its way between the screens and the backend. */
export interface EncodedFile {
  name: string;
  base64: string;
  /** Warnings from writing it, if there are any. */
  problems?: Problem[];
}

/** One command, as each kind of shell needs it quoted. The two are the same unless an id has unusual characters. */
export interface ShellCommand {
  posix: string;
  powershell: string;
}

/** The workbook, and the quotas of a plan that has its own. */
export const AUDIT_FILES = ['workbook', 'draw-quotas', 'extra-quotas'] as const;
export type AuditFile = (typeof AUDIT_FILES)[number];
