import type { AlternatesLottery } from '../../../src-shared/run.ts';
import type { RunSettings } from '../../../src-shared/settings.ts';
import { leavesNoChoice } from '../../engine/choice-problem.ts';
import { drawMembers } from '../../engine/classes.ts';
import type { Instance } from '../../engine/instance.ts';
import { drawSet } from '../../engine/lottery/lottery.ts';
import { seededRandom } from '../../engine/random.ts';
import { deviationsOf } from '../../engine/score.ts';
import type { CostedSet } from '../../engine/search/anneal.ts';
import { meanOf, tailWeighted } from '../../engine/statistics.ts';
import { defaultTestScenarios, tallySets } from '../score.ts';
import type { ChosenSet, MethodRun } from './methods.ts';
import { untilHalted } from './search.ts';

/** `chances` has an entry for everyone in the pool. */
export type NumberedLottery = Omit<AlternatesLottery, 'chances'> & { chances: number[] };

/** The walks: each one's share of the tolerance, and its work. The narrower ones show what less would give. */
const WALKS = [
  [1, 7e6],
  [1, 7e6],
  [0.5, 2.5e6],
  [0.25, 2.5e6],
] as const;

/** The sets that the walks reach from the best, in an order that does not depend on the processes. */
async function gatherSets(run: MethodRun, best: readonly number[], tolerance: number): Promise<CostedSet[]> {
  const { workers, problem, halt, effort, onProgress } = run;
  const found = WALKS.map((): CostedSet[] => []);
  const done = WALKS.map(() => 0);
  const planned = WALKS.reduce((sum, [, work]) => sum + work, 0);
  // Each repair costs more in a large set, and each set holds more people.
  const scale = (effort === 'thorough' ? 4 : 1) * Math.min(1, 15 / best.length) ** 0.75;
  onProgress({ stage: 'gathering', fraction: 0 });
  const walkWith = (signal: AbortSignal): Promise<void>[] =>
    WALKS.map(([share, work], walk) => {
      function onReport(news: { fraction: number; found: CostedSet }): void {
        found[walk].push(news.found);
        done[walk] = news.fraction * work;
        onProgress({ stage: 'gathering', fraction: done.reduce((sum, one) => sum + one) / planned });
      }
      const gathering = { name: String(walk), best, tolerance: share * tolerance, work: scale * work };
      return workers.run('gather', { problem, gathering }, { signal, onReport });
    });
  await untilHalted(halt, (signal) => Promise.all(walkWith(signal)));
  return found.flat();
}

/** The best set's loss on fresh scenarios, of which the walks' costs are multiples. */
async function bestLoss(
  { workers, problem, cancel }: MethodRun,
  instance: Instance,
  settings: RunSettings,
  best: ChosenSet,
): Promise<number> {
  const { seed, tailWeight = 0, testScenarios = defaultTestScenarios(instance, best.set.length) } = settings;
  const members = drawMembers(problem.classes, best.set, seededRandom(seed, 'members'));
  const request = { sets: [members], measures: [best.chosenBy], seed, testScenarios };
  const [tally] = await tallySets(workers, instance, request, { cancel });
  return meanOf(tailWeighted(deviationsOf(tally, best.chosenBy), tailWeight));
}

/** Draws a set by lot from those within the tolerance of the best, weighted to make people's chances most equal. */
export async function drawAlternates(
  run: MethodRun,
  instance: Instance,
  settings: RunSettings,
  best: ChosenSet,
): Promise<Pick<ChosenSet, 'set'> & { lottery: NumberedLottery }> {
  const { workers, cancel } = run;
  const { lottery: tolerance = 0, seed } = settings;
  const problem = { ...run.problem, measure: best.chosenBy };
  const others = leavesNoChoice(problem, best.set.length)
    ? []
    : await gatherSets({ ...run, problem }, best.set, tolerance);
  const found = [{ set: best.set, cost: 1 }, ...others];
  const sizes = problem.classes.map(({ members }) => members.length);
  const tolerances = [...new Set([0, ...WALKS.map(([share]) => share * tolerance)])].sort((a, b) => a - b);
  const [unit, weighed] = await Promise.all([
    bestLoss(run, instance, settings, best),
    Promise.all(
      tolerances.map((within) => workers.run('weighWithin', { found, sizes, tolerance: within }, { signal: cancel })),
    ),
  ]);
  const { lottery, chances: byClass } = weighed[weighed.length - 1];
  const chances = instance.pool.map(() => 0);
  problem.classes.forEach(({ members }, at) => members.forEach((member) => (chances[member] = byClass[at])));
  return {
    set: lottery.sets[drawSet(lottery, seededRandom(seed, 'lottery'))],
    lottery: {
      chances,
      sets: lottery.sets.length,
      trades: weighed.map(({ trade }) => ({ ...trade, loss: unit * trade.loss })),
    },
  };
}
