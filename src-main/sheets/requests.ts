import type { AssemblyData, RiskSource, Group, GroupCount } from '../../src-shared/assembly.ts';
import type { PastRecord } from '../../src-shared/history.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { FilePurpose, ReadingChoices } from '../../src-shared/reading/reading.ts';
import type { Lookup } from '../../src-shared/reading/rules.ts';
import type { Run } from '../../src-shared/run.ts';

/**
 * `groups` sorts people into groups, and `doubtful` may do so. `bookkeeping` is a status, an outcome or a probability.
 * `personal` tells one person from another.
 */
export type ColumnKind = 'groups' | 'doubtful' | 'bookkeeping' | 'personal';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
  purpose: FilePurpose;
}

export interface ReadRequest {
  files: GivenFile[];
  choices: ReadingChoices;
  /** The assembly being updated. What the files do not bring (people, panel or quotas) is taken from here. */
  earlier?: Pick<AssemblyData, 'roster' | 'groups' | 'rules'>;
  /** With no quotas: hold these columns at the panel's own head counts. */
  headCounts?: { features: string[]; slack: number };
  /** Overrides the roster's own probabilities, which then need not be readable. */
  dropout?: RiskSource;
  /** No alternates will be chosen from these people, so they are not held against the quotas or the panel's limits. */
  unchecked?: boolean;
  /** The files are of a past assembly. */
  past?: boolean;
}

export interface HistoryRequest {
  files: GivenFile[];
  /** The organiser's choice of the column that says who dropped out. */
  outcome?: string;
  /** Groups to expect. They stand in for the quotas of a file that has none. */
  groups?: Group[];
  lookups?: Lookup[];
}

/** One past assembly as it was read. Fit to use only if there is no error. */
export interface PastReading {
  name: string;
  outcome: string | null;
  columns: { heading: string; kind: ColumnKind; examples: string[] }[];
  /** With every column that can be kept. */
  record: PastRecord;
  leftOut: number;
  problems: Problem[];
}

/** An assembly's people matched with its quotas. The lists about people are in the order of the roster. */
export interface CheckedAssembly {
  /** In the order of the assembly's groups. */
  groups: GroupCount[];
  /** For each person, an index into `groups` for each feature; null if left out, or if a value matches no group. */
  profiles: (number[] | null)[];
  probabilities: (number | null)[];
  /** The probabilities before the organiser's own figures. */
  fromSource: (number | null)[];
  /** Equal for the members of a household; null for someone in none. */
  households: (string | null)[];
  /** By the step that puts them right. With no error among them, every panelist and pool member has a profile. */
  problems: Record<'people' | 'quotas' | 'panel' | 'dropout', Problem[]>;
}

export interface ExportRequest extends AssemblyData {
  name: string;
  run: Run | null;
  /** The run was made on other people, quotas or risks than these. */
  stale: boolean;
  /** How many people have left, declined or joined since the run. */
  changed?: number;
  /** The roster is cut down for an auditor, so its columns of households and risks are Understudy's own. */
  anonymous?: boolean;
}
