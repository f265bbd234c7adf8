import type { Effort } from '../../../src-shared/run.ts';
import type { Found, Schedule } from './anneal.ts';
import type { Chain } from './chain.ts';

/** Several chains side by side, which start from the best sets of the round before. */
export interface Round {
  chains: number;
  stretch: number;
  schedule: Schedule;
}

/** The more alternates there are, the less each scenario's luck matters, and the more it costs to repair. */
export function defaultSampleSize(budget: number, effort: Effort): number {
  return (budget <= 30 ? 8192 : budget <= 60 ? 4096 : budget <= 200 ? 2048 : 512) * (effort === 'thorough' ? 4 : 1);
}

/**
 * Explore widely on few scenarios, cool the best sets on more, and polish them on all. The figures were tuned on the
 * benchmark's instances and on reshuffled copies of them.
 */
export function planRounds(budget: number, classes: number, sampleSize: number, effort: Effort): Round[] {
  const more = effort === 'thorough' ? 2 : 1;
  // A small choice is soon exhausted, and in a large one each repair costs more and each swap matters less.
  const work = more ** 2 * Math.min(1e6, 1000 * budget * classes, 25e6 / budget);
  const passes = more * (budget <= 200 ? 2 : 1);
  // Local optima are deepest where alternates are few.
  const warmth = Math.min(1, 15 / budget);
  const broad = { passes, screened: 128, candidates: 10, doubt: 0.7 };
  const careful = { passes, screened: 512, candidates: 8, doubt: 1.5 };
  return [
    {
      chains: more * (budget <= 40 ? 4 : 2),
      stretch: more * 512,
      schedule: { ...broad, work: 0.8 * work, heat: [0.22 * warmth, 0.1 * warmth] },
    },
    { chains: more * 2, stretch: more * 2048, schedule: { ...broad, work, heat: [0.1 * warmth, 0.02 * warmth] } },
    { chains: 2, stretch: sampleSize, schedule: { ...careful, work: 0.4 * more * work, heat: [0, 0] } },
  ];
}

/** The best set that the rounds find. The answer does not depend on where or in what order chains are run. */
export async function runRounds(
  rounds: readonly Round[],
  start: readonly number[],
  run: (chain: Chain) => Promise<Found>,
  onRound: (best: Found) => void,
): Promise<readonly number[]> {
  let ranking: Found[] = [{ set: start, cost: Infinity }];
  for (const [round, { chains, stretch, schedule }] of rounds.entries()) {
    const starts = Array.from({ length: chains }, (_, chain) => ranking[chain % ranking.length].set);
    const found = await Promise.all(
      starts.map((set, chain) => run({ name: `${round}.${chain}`, start: set, stretch, schedule })),
    );
    ranking = [...found, ...(round > 0 ? ranking : [])].sort((a, b) => a.cost - b.cost);
    onRound(ranking[0]);
    if (ranking[0].cost === 0) break;
  }
  return ranking[0].set;
}
