import type { Highs } from 'highs';
import { Program } from '../programs/model.ts';
import { raiseLevels } from './levels.ts';
import { lotteryOf } from './lottery.ts';
import type { ClassSet, Lottery } from './lottery.ts';
import { Work } from './work.ts';

export interface Weighing {
  /** The people in each class. */
  sizes: readonly number[];
  /** At least one. */
  sets: readonly ClassSet[];
  /**
   * For column generation, where `sets` are only a start. Given the worth of a seat for each class, it returns sets
   * that are worth more than `toBeat`, and none only if none exists.
   */
  findBetter?: (worth: Float64Array, toBeat: number) => ClassSet[];
  work?: Work;
}

/** A set that beats those in use by less than this would raise the chances by less than rounding error does. */
const LEAST_GAIN = 1e-6;

/**
 * The leximin lottery over some sets: the lowest chance is as high as any weights make it, then the next lowest, and
 * so on. Everyone who is in some set gets a chance. The lottery holds the given arrays themselves, in their order,
 * without those that get no weight.
 *
 *   maximise    the level t of the classes that are not yet settled, round after round
 *   subject to  Σ(S) p[S] seats[S,c] ≥ t size[c],  Σ p[S] = 1,  p ≥ 0
 */
export function weighSets(highs: Highs, { sizes, sets, findBetter, work }: Weighing): Lottery {
  const program = new Program();
  sizes.forEach(() => program.atLeast([], 0));
  const totalRow = sizes.length;
  program.between(1, [], 1);

  return highs.withModel(program.toHighs(), (model) => {
    const columns = new Map<number, ClassSet>();
    const known = new Set<string>();
    function add(set: ClassSet): void {
      known.add(set.join());
      const seats = Map.groupBy(set, (chosen) => chosen);
      const values = [...seats.values()].map(({ length }) => length);
      columns.set(model.getDimensions().numCols, set);
      model.addCol(0, 0, Infinity, { indices: [...seats.keys(), totalRow], values: [...values, 1] });
    }
    sets.forEach(add);

    const widen =
      findBetter &&
      ((prices: Float64Array): boolean => {
        // Rounding error can make a set that is already there look better, and it must not come back for ever.
        const found = findBetter(prices.subarray(0, totalRow), LEAST_GAIN - prices[totalRow]);
        const better = found.filter((set) => !known.has(set.join()));
        better.forEach(add);
        return better.length > 0;
      });
    const inSomeSet = new Set(sets.flat());
    const contenders = sizes.map((size, at) => (findBetter || inSomeSet.has(at) ? size : 0));
    if (contenders.every((size) => size === 0)) return { sets: [sets[0]], weights: [1] };

    const colValue = raiseLevels(highs, model, { sizes: contenders, firstRow: 0, widen, work });
    const weights = [...columns.keys()].map((column) => colValue[column]);
    return lotteryOf([...columns.values()], weights);
  });
}
