import { classesOf } from '../../src-main/engine/classes.ts';
import { greedy } from '../../src-main/engine/greedy.ts';
import { seededRandom } from '../../src-main/engine/random.ts';
import type { Cooling } from '../../src-main/engine/search/anneal.ts';
import { runChain } from '../../src-main/engine/search/chain.ts';
import { defaultSampleSize, planRounds, runRounds } from '../../src-main/engine/search/rounds.ts';
import type { Round } from '../../src-main/engine/search/rounds.ts';
import { loadInstance } from '../support/instances.ts';
import { judge, mean } from './judge.ts';
import type { Row } from './methods.ts';
import { table } from './table.ts';

const rescheduled = (change: Partial<Cooling>) => (round: Round) => ({
  ...round,
  schedule: { ...round.schedule, ...change },
});

const WITHOUT: Record<string, { round?: (round: Round) => Round; independent?: boolean }> = {
  nothing: {},
  annealing: { round: rescheduled({ heat: [0, 0] }) },
  racing: { round: rescheduled({ doubt: 1e9 }) },
  'wild cards': { round: rescheduled({ wildCards: 0 }) },
  'close repairs': { round: (round) => ({ ...round, repairs: 'quick' }) },
  'spread scenarios': { independent: true },
  'several chains': {
    round: (round) => rescheduled({ work: round.chains * round.schedule.work })({ ...round, chains: 1 }),
  },
};

const SEEDS = [1, 2, 3, 4, 5];

/** The search with one trick taken out at a time, on the same allowance of work. */
export async function benchmarkTricks(rows: Row[]) {
  const labels = rows.map(({ instance, budget }) => `${instance}, ${budget}`);
  const print = table(`Tricks: mean (and worst) loss over ${SEEDS.length} seeds`, 'Without', ...labels);
  for (const [trick, { round = (same: Round) => same, independent = false }] of Object.entries(WITHOUT)) {
    const cells: string[] = [];
    for (const { instance: name, budget } of rows) {
      const { instance } = loadInstance(name);
      const [classes, score, size] = [
        classesOf(instance),
        judge(instance, budget),
        defaultSampleSize(budget, 'standard'),
      ];
      const rounds = planRounds(budget, classes.length, 'standard').map(round);
      const losses: number[] = [];
      for (const seed of SEEDS) {
        const problem = { ...instance, classes, measure: 'linear' as const, sample: { seed, size, independent } };
        const start = greedy(instance.panel, classes, budget, seededRandom(seed));
        const { set } = await runRounds(
          rounds,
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
