import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import { hasErrors, Refusal } from '../../../src-shared/problems/problem.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { readLimits } from '../../sheets/quotas/read-limits.ts';
import { limitProblems } from '../../solve/seat-limits.ts';
import { loadAll } from '../assembly/index.ts';

/** Drawing quotas, or the caps on extras, with any warnings. Refuses a file with a fault. */
export async function readLimitFile(
  path: string,
  data: AssemblyData,
  maximumsOnly: boolean,
  size: number,
): Promise<{ groups: Group[]; problems: Problem[] }> {
  const [file] = await loadAll([{ path, purpose: 'quotas' }]);
  const { groups, places, problems } = await readLimits(file, data.roster, maximumsOnly, size);
  if (!hasErrors(problems)) problems.push(...limitProblems(data, groups, places));
  if (hasErrors(problems)) throw new Refusal(problems);
  return { groups, problems };
}
