import { classesOf } from '../../src-main/engine/classes.ts';
import { greedy } from '../../src-main/engine/greedy.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import type { Cooling } from '../../src-main/engine/search/anneal.ts';
import { bredRounds } from '../../src-main/engine/search/breeding.ts';
import { runChain } from '../../src-main/engine/search/chain.ts';
import { difficultyOf } from '../../src-main/engine/search/difficulty.ts';
import { defaultSampleSize, runRounds } from '../../src-main/engine/search/rounds.ts';
import type { Round } from '../../src-main/engine/search/rounds.ts';
import { loadInstance } from '../support/instances.ts';
import { judge, mean } from './judge.ts';
import type { Row } from './methods.ts';
import { table } from './table.ts';

const rescheduled = (round: Round, change: Partial<Cooling>) => ({
  ...round,
  schedule: { ...round.schedule, ...change },
});

const WITHOUT: Record<string, { change?: (rounds: Round[]) => Round[]; independent?: boolean }> = {
  nothing: {},
  racing: { change: (rounds) => rounds.map((round) => rescheduled(round, { doubt: 1e9 })) },
  annealing: { change: (rounds) => rounds.map((round) => rescheduled(round, { heat: [0, 0] })) },
  'spread scenarios': { independent: true },
  generations: {
    change: (rounds) => [{ ...rounds[0], chains: rounds[0].chains * (rounds.length - 1) }, rounds.at(-1)!],
  },
  'several chains': {
    change: (rounds) =>
      rounds.map((round) => rescheduled({ ...round, chains: 1 }, { work: round.chains * round.schedule.work })),
  },
};

const SEEDS = [1, 2, 3, 4, 5];

/** The default search with one trick taken out at a time, on the same allowance of work. */
export async function benchmarkTricks(rows: Row[]) {
  const labels = rows.map(({ instance, budget }) => `${instance}, ${budget}`);
  const print = table(`Tricks: mean (and worst) loss over ${SEEDS.length} seeds`, 'Without', ...labels);
  for (const [trick, { change = (same: Round[]) => same, independent = false }] of Object.entries(WITHOUT)) {
    const cells: string[] = [];
    for (const { instance: name, budget } of rows) {
      const { instance } = loadInstance(name);
      const [classes, score, size] = [
        classesOf(instance),
        judge(instance, budget),
        defaultSampleSize(budget, 'standard'),
      ];
      const losses: number[] = [];
      for (const seed of SEEDS) {
        const usual = {
          ...instance,
          classes,
          measure: 'linear' as const,
          sample: { seed, size, independent: false, elastic: true },
        };
        const start = greedy(instance.panel, classes, budget, seededRandom(seed));
        const difficulty = difficultyOf(usual, start);
        const problem = { ...usual, sample: { seed, size: difficulty.scenarios * size, independent } };
        const { set } = await runRounds(
          change(bredRounds(problem, budget, difficulty, 'standard', 1)),
          start,
          async (chain) => runChain(problem, chain, () => {}),
          () => {},
        );
        losses.push(mean(await score(set.map((chosen) => classes[chosen].profile))));
      }
      cells.push(`${mean(losses).toFixed(4)} (${Math.max(...losses).toFixed(4)})`);
    }
    print(trick, ...cells);
  }
}
