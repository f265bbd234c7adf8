import type { Highs, Model } from 'highs';
import { solved } from './solver.ts';
import { Work } from './work.ts';

/** A price below this may be rounding error. The prices of the classes that are still rising average 1 a person. */
const LEAST_PRICE = 1e-6;
const PRIMAL_SIMPLEX = 4;
/** What the settled chances give up, one try after another, if rounding error has left them just out of reach. */
const CONCESSIONS = [1e-10, 1e-9, 1e-8, 1e-7, 1e-6];

export interface Levelling {
  /** The people in each class. A class of nobody takes no part, but some class must. */
  sizes: readonly number[];
  /** The model's row for the first class; the others follow. Each says that the class's seats are at least 0. */
  firstRow: number;
  /** Given the price of each row, adds columns that would raise the level. False if there are none. */
  widen?: (prices: Float64Array) => boolean;
  work?: Work;
}

/**
 * Confines a solved program to its optimal solutions, in all of which whatever has a price stays at its bound.
 * True if that leaves only one.
 */
function keepOptimal(highs: Highs, model: Model): boolean {
  const { colValue, colDual, rowValue, rowDual } = model.getSolution();
  const { colStatus, rowStatus } = model.getBasis();
  const { colLower, colUpper, rowLower, rowUpper } = model.getLp();
  const { basic } = highs.constants.basisStatus;
  let unique = true;
  colValue.forEach((value, at) => {
    if (colStatus[at] === basic || colLower[at] === colUpper[at]) return;
    if (Math.abs(colDual[at]) >= LEAST_PRICE) model.changeColBounds(at, value, value);
    else unique = false;
  });
  rowValue.forEach((value, at) => {
    if (rowStatus[at] === basic || rowLower[at] === rowUpper[at]) return;
    if (Math.abs(rowDual[at]) >= LEAST_PRICE) model.changeRowBounds(at, value, value);
    else unique = false;
  });
  return unique;
}

/**
 * The columns of a linear program at its leximin solution. Each round lifts the chances of all unsettled classes
 * together as far as they go, then settles the classes with a positive price: these are at that level in every optimal
 * solution, which is not so for every class that merely happens to be there in this one.
 *
 * Each round's rise is a column of its own, so the last solution stays feasible and the simplex goes on from it.
 */
export function raiseLevels(highs: Highs, model: Model, { sizes, firstRow, widen, work }: Levelling): Float64Array {
  let rising = [...sizes.keys()].filter((at) => sizes[at] > 0);
  const settled = new Map<number, number>();

  function solve(): Float64Array {
    for (let tries = 0; !solved(highs, model, work); tries++) {
      if (tries === CONCESSIONS.length) throw new Error('HiGHS could not hold the chances that it had settled.');
      for (const [rise, height] of settled) model.changeColBounds(rise, height - CONCESSIONS[tries], height);
    }
    model.options.set({ simplex_strategy: PRIMAL_SIMPLEX });
    return model.getSolution().rowDual;
  }

  for (;;) {
    const rise = model.getDimensions().numCols;
    const people = rising.reduce((total, at) => total + sizes[at], 0);
    const entries = { indices: rising.map((at) => firstRow + at), values: rising.map((at) => -sizes[at]) };
    model.addCol(-people, -Infinity, Infinity, entries);
    let prices = solve();
    while (widen?.(prices)) prices = solve();
    rising = rising.filter((at) => prices[firstRow + at] < LEAST_PRICE);
    const { colValue } = model.getSolution();
    if (rising.length === 0) return colValue;
    if (widen) {
      // Today's prices do not bind the columns that are yet to come, so the level itself is held.
      settled.set(rise, colValue[rise]);
      model.changeColBounds(rise, colValue[rise], colValue[rise]);
    } else if (keepOptimal(highs, model)) return colValue;
    model.changeColCost(rise, 0);
  }
}
