import type { Highs } from 'highs';
import type { DrawOutcome } from '../../../src-shared/routes/draw.ts';
import type { Instance, Quota } from '../instance.ts';
import { seededRandom } from '../random.ts';
import type { Random } from '../random.ts';
import { sampleScenarios } from '../scenarios.ts';
import { scoreOf, tally } from '../score.ts';
import { drawPanel, personalChances } from './draw-panel.ts';
import { drawingQuotas } from './drawing-quotas.ts';
import { panelProblem } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { hasPanel } from './finding/panel-finder.ts';
import { panelLottery } from './panel-lottery.ts';

export interface SuggestionRequest {
  /** Its pool is everyone, and a panel of `originalSize` must be able to meet its quotas. */
  instance: Pick<Instance, 'quotas' | 'pool' | 'rateSpread'>;
  /** Of dropping out, for each of the pool. */
  probabilities: number[];
  size: number;
  originalSize: number;
  seed: number;
  scenarios: number;
}

export interface SuggestedQuotas {
  quotas: readonly Quota[];
  suggested: DrawOutcome;
  original: DrawOutcome;
  enlarged: DrawOutcome | null;
}

/** Some quotas, with the lottery that they lead to. */
interface Candidate {
  quotas: readonly Quota[];
  chances: number[];
  trial(): Promise<number>;
  outcome(): Promise<DrawOutcome>;
}

/** For the choice between the heuristic's quotas and the true ones, which owes nothing to the seed. */
const TRIAL_SCENARIOS = 4000;

/** Drawing quotas, scored beside the true ones. Each scenario has a panel of its own, and dropouts from that panel. */
export async function suggestQuotas(
  highs: Highs,
  { instance, probabilities, size, originalSize, seed, scenarios }: SuggestionRequest,
  onProgress?: (fraction: number) => void,
): Promise<SuggestedQuotas> {
  const { quotas, pool, rateSpread } = instance;
  const people = pool.map(({ profile }, at) => ({ profile, probability: probabilities[at] }));

  function lotteryFor(problem: PanelProblem, from: number): Candidate {
    const { lottery } = panelLottery(highs, problem, {
      onProgress: (fraction) => onProgress?.(from + 0.3 * fraction),
    });
    const chances = personalChances(problem, lottery);
    async function simulate(count: number, random: Random): Promise<DrawOutcome> {
      const drawn = Array.from({ length: count }, () => {
        const panel = drawPanel(problem, lottery, random).map((member) => people[member]);
        return sampleScenarios({ quotas, panel, rateSpread }, 1, random)[0];
      });
      return {
        size: problem.size,
        score: scoreOf(await tally(quotas, [], drawn), 'linear'),
        lowestChance: chances.reduce((least, chance) => (chance > 0 ? Math.min(least, chance) : least), 1),
        withoutChance: chances.filter((chance) => chance === 0).length,
      };
    }
    return {
      quotas: problem.quotas,
      chances,
      trial: async () => (await simulate(TRIAL_SCENARIOS, seededRandom(0, 'trial draws'))).score.loss.mean,
      outcome: () => simulate(scenarios, seededRandom(seed, 'fresh draws')),
    };
  }

  const problem = panelProblem(instance, originalSize);
  const larger = { ...problem, size };
  const original = lotteryFor(problem, 0);
  const proposal = drawingQuotas(highs, problem, { size, chances: original.chances, probabilities });
  const proposed = lotteryFor({ ...larger, quotas: proposal }, 0.3);
  const enlarged = size !== originalSize && hasPanel(highs, larger) ? lotteryFor(larger, 0.6) : null;
  const unchanged = size === originalSize ? original : enlarged;
  const best = unchanged && (await unchanged.trial()) <= (await proposed.trial()) ? unchanged : proposed;
  onProgress?.(0.9);
  return {
    quotas: best.quotas,
    suggested: await best.outcome(),
    original: await original.outcome(),
    enlarged: enlarged && (await enlarged.outcome()),
  };
}
