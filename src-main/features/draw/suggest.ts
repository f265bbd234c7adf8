import { countStandings } from '../../../src-shared/assembly.ts';
import type { AssemblyData, Group } from '../../../src-shared/assembly.ts';
import type { Problem } from '../../../src-shared/problems/problem.ts';
import { panelSizes } from '../../../src-shared/quotas.ts';
import type { StudyProgress } from '../../../src-shared/routes/core.ts';
import type { DrawOutcome, Suggestion, SuggestionSettings } from '../../../src-shared/routes/draw.ts';
import { loosestQuotas } from '../../engine/panels/drawing-quotas.ts';
import { meanOf } from '../../engine/statistics.ts';
import { requireSound } from '../../solve/checks.ts';
import { freshSeed } from '../../solve/control.ts';
import type { Control } from '../../solve/control.ts';
import { hashOf, inOrganisersOrder, numberEveryone, withoutPanel, withPoolRisks } from '../../solve/instance.ts';
import type { Workers } from '../../workers/workers.ts';
import { drawFingerprint, entering } from './draw.ts';
import { requireDrawable } from './quota-conflict.ts';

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

function originalSizeOf({ roster, groups }: AssemblyData, staying: number): number {
  const { least, most } = panelSizes(groups);
  return Math.max(least, Math.min(most, countStandings(roster).panel || Math.round(staying)));
}

/** A drawing quota may be relaxed as far beyond itself as the true one may. */
function movedTo(group: Group, min: number, max: number): Group {
  const moved = { ...group, min, max };
  if (group.minFlex !== undefined) moved.minFlex = group.minFlex && Math.max(0, min - (group.min - group.minFlex));
  if (group.maxFlex !== undefined) moved.maxFlex = max + (group.maxFlex - group.max);
  return moved;
}

export async function suggestQuotas(
  workers: Workers,
  data: AssemblyData,
  settings: SuggestionSettings,
  control: Control<StudyProgress<never>>,
): Promise<Suggestion> {
  const { size, seed = freshSeed(), testScenarios: scenarios = TEST_SCENARIOS } = settings;
  const { probabilities, problems } = risksOf(data);
  const everyone = entering(data);
  const loosest = loosestQuotas(data.groups, size);
  await requireDrawable(workers, loosest, entering(data, loosest), size, control.cancel);
  const originalSize = settings.originalSize ?? originalSizeOf(data, size * (1 - meanOf(probabilities)));
  await requireDrawable(workers, data.groups, everyone, originalSize, control.cancel);

  const { quotaOfGroup } = everyone;
  const instance = { ...everyone.instance, rateSpread: settings.rateSpread };
  const found = await workers.run(
    'suggestQuotas',
    { instance, probabilities, size, originalSize, seed, scenarios },
    { signal: control.cancel, onReport: control.onProgress },
  );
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
