import type { Comparison } from '../../../src-shared/analyses.ts';
import type { AssemblyData } from '../../../src-shared/assembly.ts';
import { hasErrors, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { Volunteer } from '../../engine/instance.ts';
import { compare } from '../../solve/analyses/compare.ts';
import type { Compared, CompareRequest } from '../../solve/analyses/compare.ts';
import type { Control } from '../../solve/control.ts';
import { assumptionsOf, groupAt, numberAlternates } from '../../solve/instance.ts';
import type { Assumptions, NumberedAssembly } from '../../solve/instance.ts';
import { findPeople } from '../../solve/named-people.ts';
import type { Workers } from '../../workers/workers.ts';
import { sharedHouseholds } from '../alternates/index.ts';
import { assemblyFor, studySettings } from './basis.ts';
import type { AskedBasis } from './basis.ts';

export interface AskedComparison
  extends AskedBasis, Pick<CompareRequest, 'budgets' | 'methods' | 'measures' | 'focus'> {
  /** The ids on the organiser's own list. */
  own?: string[];
}

export function ownList(
  data: AssemblyData,
  { own: ids, ...assumed }: Assumptions & { own?: string[] },
): { own?: readonly Volunteer[]; problems: Problem[] } {
  if (!ids?.length) return { problems: [] };
  const { people, problems } = findPeople(data.roster, ids, 'alternate');
  if (hasErrors(problems)) throw new Refusal(problems);
  const { instance } = numberAlternates(data, people, assumptionsOf(assumed));
  return { own: instance.pool, problems: [...problems, ...sharedHouseholds(data, people)] };
}

/** Runs a comparison, and puts it in the organiser's terms, also while it is under way. */
export async function runComparison(
  workers: Workers,
  data: AssemblyData,
  assembly: NumberedAssembly,
  request: CompareRequest,
  { cancel, onProgress }: Control<StudyProgress<Comparison>>,
): Promise<Comparison> {
  const named = ({ entries, wholePool, ...rest }: Compared): Comparison => ({
    ...rest,
    entries: entries.map((entry) => ({
      ...entry,
      alternates: entry.alternates.map((at) => assembly.poolIds[at]).sort(),
    })),
    wholePool: wholePool && { ...wholePool, short: wholePool.short.map((quota) => groupAt(data, assembly, quota)) },
  });
  const compared = await compare(workers, assembly.instance, request, {
    cancel,
    onProgress: ({ fraction, soFar }) => onProgress?.({ fraction, soFar: soFar && named(soFar) }),
  });
  return named(compared);
}

export async function compareMethods(
  workers: Workers,
  data: AssemblyData,
  asked: AskedComparison,
  control: Control<StudyProgress<Comparison>>,
): Promise<Comparison> {
  const assembly = assemblyFor(data, asked);
  const { own, problems } = ownList(data, asked);
  const { budgets, methods, measures, focus } = asked;
  const request = { ...studySettings(asked), budgets, methods, measures, focus, own };
  const found = await runComparison(workers, data, assembly, request, control);
  return { ...found, problems: [...assembly.problems, ...problems, ...found.problems] };
}
