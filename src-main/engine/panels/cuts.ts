import type { Highs } from 'highs';
import type { ClassSet } from '../lottery/lottery.ts';
import { solved } from '../lottery/solver.ts';
import { Work } from '../lottery/work.ts';
import { Program } from '../programs/model.ts';
import { worthOf } from './finding/panel-finder.ts';
import type { FindBetter } from './finding/panel-finder.ts';

/** A rule that every whole panel obeys, though a fractional one need not: its seats are worth at most so much. */
export interface Cut {
  worth: Float64Array;
  most: number;
}

/** In seats. Anything less is rounding error. */
const LEAST_BREACH = 1e-6;

/**
 * The rule about the suspected classes alone that the shares break furthest, or null if some lottery gives those
 * classes their shares. This is a local cut (Applegate, Bixby, Chvátal and Cook). `panels` holds at least one valid
 * panel, and gains those that are found.
 *
 *   maximise    Σ worth[c] share[c] − most,  with −1 ≤ worth[c] ≤ 1
 *   subject to  Σ worth[c] seats[P,c] ≤ most  for every valid panel P
 */
export function findCut(
  highs: Highs,
  shares: readonly number[],
  suspects: readonly number[],
  panels: ClassSet[],
  findBetter: FindBetter,
  work: Work,
): Cut | null {
  const program = new Program();
  const worths = suspects.map((at) => program.real(1, -shares[at]));
  const most = program.real(Infinity, 1);
  return highs.withModel(program.toHighs(), (model) => {
    for (const variable of worths) model.changeColBounds(variable, -1, 1);
    model.changeColBounds(most, -Infinity, Infinity);
    for (let unseen = [...panels]; ;) {
      for (const panel of unseen) {
        const seats = Map.groupBy(panel, (seated) => seated);
        const values = suspects.map((at) => seats.get(at)?.length ?? 0);
        model.addRow(-Infinity, 0, { indices: [...worths, most], values: [...values, -1] });
      }
      if (!solved(highs, model, work) || -model.getObjectiveValue() < 2 * LEAST_BREACH) return null;
      const { colValue } = model.getSolution();
      const worth = new Float64Array(shares.length);
      suspects.forEach((at, index) => (worth[at] = colValue[worths[index]]));
      const highest = panels.reduce((best, panel) => Math.max(best, worthOf(panel, worth)), -Infinity);
      unseen = findBetter(worth, highest + LEAST_BREACH);
      if (unseen.length === 0) return { worth, most: highest };
      panels.push(...unseen);
    }
  });
}
