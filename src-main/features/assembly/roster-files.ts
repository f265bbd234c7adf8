import { basename } from 'node:path';
import type { AssemblyData, RiskSource, GroupCount } from '../../../src-shared/assembly.ts';
import { msg } from '../../../src-shared/language/message.ts';
import { error, hasErrors, problemsOf, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { FilePurpose, Questions, SheetPreview, Unused } from '../../../src-shared/reading/reading.ts';
import type { DateOrder, Lookup } from '../../../src-shared/reading/rules.ts';
import { readFiles } from '../../sheets/read.ts';
import type { GivenFile } from '../../sheets/requests.ts';
import { checked } from '../../solve/checks.ts';
import { loadFile } from '../core/index.ts';
import { defaultRiskSource } from './risk-source.ts';

/** An assembly given as paths on disk, and how to read them. */
export interface RosterFiles {
  roster: string;
  quotas?: string;
  panel?: string;
  features?: string[];
  /** Widens the quotas that come from `features` or from shares. */
  slack?: number;
  size?: number;
  /** Paths. */
  lookup?: string[];
  ageOn?: string;
  dateOrder?: DateOrder;
  column?: { feature: string; column: string }[];
  /** Headings. */
  ignore?: string[];
  dropoutRate?: number;
  /** Past assemblies to estimate the risks from. */
  history?: string[];
  household?: string[];
  skipIncomplete?: boolean;
  /** As in `ReadRequest`. */
  unchecked?: boolean;
}

interface GivenPath {
  path: string;
  purpose: FilePurpose;
}

export interface RosterReading {
  data: AssemblyData;
  groups: GroupCount[];
  sheets: SheetPreview[];
  unused: Unused[];
  questions: Questions;
  /** Some feature of the quotas has no column. */
  lacksColumn: boolean;
  lookups?: Lookup[];
  problems: Problem[];
}

function pathsIn(given: RosterFiles): GivenPath[] {
  return (['roster', 'quotas', 'panel', 'lookup'] as const).flatMap((purpose) =>
    [given[purpose] ?? []].flat().map((path) => ({ path, purpose })),
  );
}

export async function loadAll(paths: GivenPath[]): Promise<GivenFile[]> {
  const namesDiffer = new Set(paths.map(({ path }) => basename(path))).size === paths.length;
  const files: GivenFile[] = [];
  const problems: Problem[] = [];
  for (const { path, purpose } of paths) {
    try {
      files.push({ name: namesDiffer ? basename(path) : path, purpose, bytes: await loadFile(path) });
    } catch (thrown) {
      problems.push(...problemsOf(thrown));
    }
  }
  if (problems.length > 0) throw new Refusal(problems);
  return files;
}

/** Reads in this process and stores nothing. Refuses only where no people are found; the rest is in `problems`. */
export async function readRosterFiles(given: RosterFiles): Promise<RosterReading> {
  const { features, slack = 0, dropoutRate, history, household, skipIncomplete, unchecked } = given;
  const dropout: RiskSource | undefined = history
    ? { kind: 'history', plain: false }
    : dropoutRate === undefined
      ? undefined
      : { kind: 'rate', rate: dropoutRate };
  const { size, ageOn, dateOrder, column: answerColumns, ignore } = given;
  const columnRoles = ignore?.map((heading) => ({ heading, role: 'detail' as const }));
  const { roster, groups, sheets, unused, questions, missingFeatures, rules, problems } = await readFiles({
    files: await loadAll(pathsIn(given)),
    choices: { household, skipIncomplete, size, slack, ageOn, dateOrder, answerColumns, columnRoles },
    headCounts: features && { features, slack },
    dropout,
    unchecked,
  });
  if (!roster) {
    const message = msg('No list of people was found. Give a sheet with a row of headings and a row for each person.');
    throw new Refusal(
      hasErrors(problems) ? problems : [...problems, error('no-people', message, { file: given.roster })],
    );
  }
  const data = { roster, groups: groups ?? [], dropout: dropout ?? defaultRiskSource(roster) };
  return {
    data,
    groups: checked(data).groups,
    sheets,
    unused,
    questions,
    lacksColumn: missingFeatures.length > 0,
    lookups: rules.lookups,
    problems,
  };
}
