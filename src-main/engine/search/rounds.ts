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

export function planRounds(budget: number, classes: number, sampleSize: number, effort: Effort): Round[] {
  const work = Math.min(1e6, 1000 * budget * classes) * (effort === 'thorough' ? 10 : 1);
  return [
    {
      chains: 4,
      stretch: 1024,
      schedule: { work, passes: 2, heat: [0.2, 0.06], screened: 128, candidates: 16, doubt: 0.7 },
    },
    {
      chains: 2,
      stretch: sampleSize,
      schedule: { work, passes: 2, heat: [0, 0], screened: 512, candidates: 8, doubt: 1.5 },
    },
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
