import type { Highs } from 'highs';
import { Program, sum } from '../programs/model.ts';
import type { Term, Variable } from '../programs/model.ts';
import { distinctSets, lotteryOf } from './lottery.ts';
import type { ClassSet, Lottery } from './lottery.ts';
import { solved } from './solver.ts';
import type { Weighing } from './weigh-sets.ts';

/** 1 / l is followed by tangents that lie this far apart, which is right to within 0.02%. */
const TANGENT_STEP = 1.03;
const LEAST_GAIN = 1e-6;

export interface Balancing {
  /** The people in each class. */
  sizes: readonly number[];
  /** Each class's seats under leximin. A class with none has no part in the lowest chance. */
  fairest: readonly number[];
}

/** Everyone's chance, were there no quotas. */
export function equalChance({ sizes, fairest }: Balancing): number {
  return fairest.reduce((sum, seats) => sum + seats, 0) / sizes.reduce((sum, size) => sum + size, 0);
}

/** Of those who have one. */
export function lowestChance({ sizes, fairest }: Balancing): number {
  return fairest.reduce((least, seats, at) => (seats > 0 ? Math.min(least, seats / sizes[at]) : least), 1);
}

/**
 * Makes a program's aim that of Baharav and Flanigan (EC 2024). h and l are the highest and the lowest chance, as
 * multiples of the equal one, e. Each class gets two rows, from `firstRow` on.
 *
 *   minimise    h + z
 *   subject to  l e size[c] ≤ seats[c] ≤ h e size[c]
 *               z ≥ 2 / t − l / t²  for each tangent t of 1 / l
 */
export function addBalance(
  program: Program,
  balancing: Balancing,
  seatsOf: (chosen: number) => Term[],
): { highest: Variable; firstRow: number } {
  const { sizes, fairest } = balancing;
  const equal = equalChance(balancing);
  const [highest, lowest, inverse] = [program.real(1 / equal, 1), program.real(Infinity), program.real(Infinity, 1)];
  const firstRow = program.toHighs().numRows;
  sizes.forEach((size, at) => {
    program.atLeast([...seatsOf(at), ...(fairest[at] > 0 ? sum([lowest], -equal * size) : [])], 0);
    program.atMost([...seatsOf(at), [-equal * size, highest]], 0);
  });
  // Leximin itself costs at most 1 / e + 1 / top, so no lower l can be best.
  const top = lowestChance(balancing) / equal;
  for (let tangent = top; TANGENT_STEP * tangent > 1 / (1 / equal + 1 / top); tangent /= TANGENT_STEP)
    program.atLeast(
      [
        [1, inverse],
        [1 / (tangent * tangent), lowest],
      ],
      2 / tangent,
    );
  return { highest, firstRow };
}

/** The balanced lottery over all sets, by column generation from these. */
export function balanceSets(
  highs: Highs,
  balancing: Balancing,
  { sets, findBetter, work }: Required<Pick<Weighing, 'sets' | 'findBetter' | 'work'>>,
): Lottery {
  const program = new Program();
  program.between(1, [], 1);
  const { firstRow } = addBalance(program, balancing, () => []);
  return highs.withModel(program.toHighs(), (model) => {
    const known = new Map<string, ClassSet>();
    for (let fresh = sets; fresh.length > 0;) {
      for (const set of distinctSets(fresh)) {
        known.set(set.join(), set);
        const seats = [...Map.groupBy(set, (chosen) => chosen)];
        model.addCol(0, 0, Infinity, {
          indices: [0, ...seats.flatMap(([at]) => [firstRow + 2 * at, firstRow + 2 * at + 1])],
          values: [1, ...seats.flatMap(([, { length }]) => [length, length])],
        });
      }
      if (!solved(highs, model, work)) throw new Error('HiGHS found no weights for the panels.');
      const { rowDual } = model.getSolution();
      const worth = Float64Array.from(
        balancing.sizes,
        (_, at) => rowDual[firstRow + 2 * at] + rowDual[firstRow + 2 * at + 1],
      );
      fresh = findBetter(worth, LEAST_GAIN - rowDual[0]).filter((set) => !known.has(set.join()));
    }
    return lotteryOf([...known.values()], model.getSolution().colValue.subarray(program.variables));
  });
}
