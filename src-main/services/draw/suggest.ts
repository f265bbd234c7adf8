import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import type { DrawOutcome, Suggestion, SuggestionSettings } from '../../../src-shared/calls/draw-quotas.ts';
import type { StudyProgress } from '../../../src-shared/calls/study.ts';
import { panelSizes } from '../../../src-shared/panel-sizes.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { loosestQuotas } from '../../engine/panels/drawing-quotas.ts';
import { meanOf } from '../../engine/statistics.ts';
import type { Control } from '../../jobs/control.ts';
import type { Jobs } from '../../jobs/jobs.ts';
import { requireSound } from '../checks.ts';
import { headCounts } from '../head-counts.ts';
import { hashOf, inOrganisersOrder, numberEveryone, withoutPanel, withPoolRisks } from '../instance.ts';
import { requireDrawable } from '../quota-conflict.ts';
import { freshSeed } from '../seed.ts';
import { drawFingerprint, entering } from './draw.ts';

const TEST_SCENARIOS = 10_000;

/** Everyone's risk, in the order of the draw. Whoever has none is given the mean of the others'. */
function risksOf(data: AssemblyData): { probabilities: number[]; problems: Problem[] } {
  requireSound(withoutPanel(data), { panel: false });
  const { instance, problems } = withPoolRisks(numberEveryone(data), data, { alternatesDropOut: true });
  return { probabilities: instance.pool.map(({ probability = 0 }) => probability), problems };
}

export function suggestionFingerprint(data: AssemblyData, { size }: SuggestionSettings): string {
  return hashOf([drawFingerprint(entering(data), size), risksOf(data).probabilities]);
}

function sizeMeant({ roster, groups }: AssemblyData, staying: number): number {
  const { least, most } = panelSizes(groups);
  return Math.max(least, Math.min(most, headCounts(roster).panel || Math.round(staying)));
}

/** A drawing quota may be relaxed as far beyond itself as the true one may. */
function movedTo(group: Group, min: number, max: number): Group {
  const moved = { ...group, min, max };
  if (group.minFlex !== undefined) moved.minFlex = group.minFlex && Math.max(0, min - (group.min - group.minFlex));
  if (group.maxFlex !== undefined) moved.maxFlex = max + (group.maxFlex - group.max);
  return moved;
}

export async function suggestQuotas(
  jobs: Jobs,
  data: AssemblyData,
  settings: SuggestionSettings,
  control: Control<StudyProgress<never>>,
): Promise<Suggestion> {
  const { size, seed = freshSeed(), testScenarios: scenarios = TEST_SCENARIOS } = settings;
  const { probabilities, problems } = risksOf(data);
  const everyone = entering(data);
  const loosest = loosestQuotas(data.groups, size);
  await requireDrawable(jobs, loosest, entering(data, loosest), size, control.cancel);
  const originalSize = settings.originalSize ?? sizeMeant(data, size * (1 - meanOf(probabilities)));
  await requireDrawable(jobs, data.groups, everyone, originalSize, control.cancel);

  const { instance, quotaOfGroup } = everyone;
  const found = await jobs.suggestQuotas({ instance, probabilities, size, originalSize, seed, scenarios }, control);
  const inOrder = (outcome: DrawOutcome): DrawOutcome => ({
    ...outcome,
    score: inOrganisersOrder(outcome.score, everyone),
  });
  return {
    groups: data.groups.map((group, at) => {
      const { min, max } = found.quotas[quotaOfGroup[at]];
      return movedTo(group, min, max);
    }),
    trueGroups: data.groups,
    suggested: inOrder(found.suggested),
    original: inOrder(found.original),
    enlarged: found.enlarged && inOrder(found.enlarged),
    seed,
    problems,
  };
}
