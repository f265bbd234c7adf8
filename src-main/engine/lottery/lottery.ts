import type { Random } from '../random.ts';

/** A set of people, each given by their class. A class that has several seats is named as often. */
export type ClassSet = readonly number[];

/** One set is drawn, and then a lot within each class says which of its members take its seats. */
export interface Lottery {
  sets: ClassSet[];
  /** Each set's chance of being drawn: above 0, and 1 in all. */
  weights: number[];
}

/** A weight below this is a solver's rounding error. */
const LEAST_WEIGHT = 1e-12;

/** Of sets that seat the same classes, the last is kept, in the place of the first. */
export function distinctSets(sets: readonly ClassSet[]): ClassSet[] {
  return [...new Map(sets.map((set) => [set.toSorted((a, b) => a - b).join(), set])).values()];
}

/** Leaves out the sets that have no weight, and scales the other weights to add up to 1. */
export function lotteryOf(sets: readonly ClassSet[], weights: ArrayLike<number>): Lottery {
  const kept = [...sets.keys()].filter((at) => weights[at] > LEAST_WEIGHT);
  const total = kept.reduce((sum, at) => sum + weights[at], 0);
  return { sets: kept.map((at) => sets[at]), weights: kept.map((at) => weights[at] / total) };
}

/** The chance of any one member of each class. `sizes` are the people in each class. */
export function chancesIn({ sets, weights }: Lottery, sizes: readonly number[]): number[] {
  const seats = new Float64Array(sizes.length);
  sets.forEach((set, at) => set.forEach((chosen) => (seats[chosen] += weights[at])));
  return sizes.map((size, at) => (size > 0 ? Math.min(1, seats[at] / size) : 0));
}

/** The index of the set that is drawn. */
export function drawSet({ weights }: Lottery, random: Random): number {
  let left = random();
  const drawn = weights.findIndex((weight) => (left -= weight) < 0);
  return drawn < 0 ? weights.length - 1 : drawn;
}
