import type { AssemblyData } from '../../src-shared/assembly.ts';
import { Refusal } from '../../src-shared/problems/problem.ts';
import type { Run } from '../../src-shared/run.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { checked } from './checks.ts';
import { withoutPanel } from './instance.ts';
import type { InstanceSettings, PosedAssembly } from './instance.ts';
import { withStanding } from './people.ts';
import { quotaConflict } from './quota-conflict.ts';
import { usualRisk } from './usual-risk.ts';

/**
 * Refuses drawing quotas that no panel can meet, and names the groups in conflict. Where those who are kept must sit,
 * they are one more group, so that it can be named too.
 */
export async function requireSomePanel(
  jobs: Jobs,
  assembly: PosedAssembly,
  { plan, budget, size = 0, drawQuotas }: InstanceSettings,
  cancel?: AbortSignal,
): Promise<void> {
  const { quotas, pool, limits = [] } = assembly.instance;
  const keptSit = plan === 'panel' || budget === 0;
  const kept = pool.filter(({ ruling }) => ruling === 'kept');
  const taken = new Set(kept.flatMap(({ household }) => household ?? []));
  const eligible = pool.filter(
    ({ ruling, household = -1, profile }) =>
      (ruling ? ruling === 'kept' && keptSit : !taken.has(household)) && profile.every((at) => quotas[at].max > 0),
  );
  const held = keptSit ? kept.length : 0;
  const own = [
    { feature: 'your own list', value: 'kept', min: held, max: held, minFlex: held },
    { feature: 'your own list', value: 'not kept', min: 0, max: size },
  ].slice(0, held > 0 ? 2 : 0);
  const groups = [...assembly.limitGroups, ...own];
  const feature = new Set(limits.map((limit) => limit.feature)).size;
  const instance = {
    quotas: [...limits, ...own.map(({ min, max }) => ({ feature, min, max }))],
    panel: [],
    pool: eligible.map(({ limitedBy = [], household, ruling }) => ({
      profile: held > 0 ? [...limitedBy, limits.length + (ruling ? 0 : 1)] : limitedBy,
      household,
    })),
  };
  const drawing = { ...assembly, instance, quotaOfGroup: [...groups.keys()] };
  const conflict = await quotaConflict(jobs, groups, drawing, size, cancel);
  if (!conflict) return;
  const advice = drawQuotas ? '' : ' To leave your true quotas as they are, choose the panel to quotas of its own.';
  throw new Refusal(
    conflict.problems.map((one) =>
      one.code === 'smallest-relaxation' ? { ...one, message: one.message + advice } : one,
    ),
  );
}

/**
 * The assembly with the panel that the run chose, if it chose one. Any of its members who had no risk get the one that
 * they were chosen with.
 */
export function asChosen(data: AssemblyData, { panel }: Pick<Run, 'panel'>): AssemblyData {
  if (!panel) return data;
  const everyone = withoutPanel(data);
  const { probabilities } = checked(everyone);
  const chosen = new Set(panel);
  const blank = everyone.roster.people.filter(({ id }, index) => chosen.has(id) && probabilities[index] === null);
  const seated = withStanding(everyone, panel, 'panel');
  if (blank.length === 0) return seated;
  const probability = usualRisk(everyone);
  return {
    ...seated,
    overrides: [...(data.overrides ?? []), ...blank.map(({ id }) => ({ personId: id, probability }))],
  };
}
