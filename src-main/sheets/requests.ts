import type { AssemblyData, DropoutSource, Group, GroupCount, Roster } from '../../src-shared/assembly.ts';
import type { Problem } from '../../src-shared/problems/problem.ts';
import type { FilePurpose, ReadingChoices } from '../../src-shared/reading.ts';
import type { Run } from '../../src-shared/run.ts';

export interface GivenFile {
  name: string;
  bytes: Uint8Array;
  purpose: FilePurpose;
}

export interface ReadRequest {
  files: GivenFile[];
  choices: ReadingChoices;
  /** The assembly being updated. What the files do not bring (people, panel or quotas) is taken from here. */
  earlier?: { roster: Roster; groups: Group[] };
  /** With no quotas: hold these columns at the panel's own head counts. */
  headCounts?: { features: string[]; slack: number };
  /** Overrides the roster's own probabilities, which then need not be readable. */
  dropout?: DropoutSource;
}

/** An assembly's people matched with its quotas. The lists about people are in the order of the roster. */
export interface CheckedAssembly {
  /** In the order of the assembly's groups. */
  groups: GroupCount[];
  /** For each person, an index into `groups` for each feature; null if left out, or if a value matches no group. */
  profiles: (number[] | null)[];
  probabilities: (number | null)[];
  /** Equal for the members of a household; null for someone in none. */
  households: (string | null)[];
  /** By the step that puts them right. With no error among them, every panelist and pool member has a profile. */
  problems: Record<'people' | 'quotas' | 'panel' | 'dropout', Problem[]>;
}

export interface ExportRequest extends AssemblyData {
  name: string;
  run: Run | null;
}
