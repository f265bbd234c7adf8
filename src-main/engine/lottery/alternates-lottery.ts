import type { Highs } from 'highs';
import type { LotteryTrade } from '../../../src-shared/run.ts';
import type { CostedSet } from '../search/anneal.ts';
import { chancesIn, distinctSets } from './lottery.ts';
import type { Lottery } from './lottery.ts';
import { weighSets } from './weigh-sets.ts';

export interface Weighed {
  lottery: Lottery;
  /** By class, for any one of its members. */
  chances: number[];
  /** Its loss is in the unit of the sets' costs. */
  trade: LotteryTrade;
}

/** The fairest lottery among those of the sets that cost at most 1 + `tolerance` times the least. */
export function weighWithin(
  highs: Highs,
  found: readonly CostedSet[],
  sizes: readonly number[],
  tolerance: number,
): Weighed {
  const least = found.reduce((lowest, { cost }) => Math.min(lowest, cost), Infinity);
  const within = found.filter(({ cost }) => cost <= (1 + tolerance) * least);
  const costs = new Map(within.map(({ set, cost }) => [set, cost]));
  const lottery = weighSets(highs, { sizes, sets: distinctSets(within.map(({ set }) => set)) });
  const chances = chancesIn(lottery, sizes);
  const some = chances.filter((chance) => chance > 0);
  const trade = {
    tolerance,
    loss: lottery.sets.reduce((sum, set, at) => sum + lottery.weights[at] * (costs.get(set) as number), 0),
    people: sizes.reduce((sum, size, at) => sum + (chances[at] > 0 ? size : 0), 0),
    smallestChance: some.length > 0 ? Math.min(...some) : 0,
    largestChance: Math.max(0, ...some),
  };
  return { lottery, chances, trade };
}
