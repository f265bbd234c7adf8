import { chancesIn, lotteryOf } from '../lottery/lottery.ts';
import type { ClassSet, Lottery } from '../lottery/lottery.ts';
import { Work } from '../lottery/work.ts';
import type { Random } from '../random.ts';
import { fitWeights } from './fit-weights.ts';
import { classSizes } from './panel-classes.ts';
import type { PanelProblem } from './panel-classes.ts';
import { Rounder } from './finding/rounding.ts';

/** Weights can match any shares only once there are more panels than classes. */
const PANELS_PER_CLASS = 1.5;
const SPARE_PANELS = 50;
/** After each fit that fails, the panels are doubled. */
const FITS = 4;
const MOST_REFITS = 5;
/** As a share of the mean weight. */
const LITTLE_USE = 0.2;
/** In seats. Without it, classes with equal shares would always be seated together. */
const JITTER = 0.3;
/** In seats. A class that falls this far behind or ahead has a share that whole panels cannot give it. */
const MOST_OWED = 12;
const MOST_FAILURES_RUNNING = 20;
/** A chance this close to its share is that share, up to rounding error. */
const EXACT = 1e-7;
/** With this many panels, a hundredth of a percentage point is close enough: an exact match would take minutes more. */
const MANY_PANELS = 10_000;
const CLOSE = 1e-4;

/** What a failed try leaves: its panels, and the seats by which they fall short of each class's share. */
export interface Miss {
  panels: ClassSet[];
  owed: Float64Array;
}

/** Panels that the fit has no use for are dropped, and the rest are fitted again. */
function fitted(panels: readonly ClassSet[], shares: readonly number[], work: Work): Lottery {
  for (let refits = 0; ; refits++) {
    const weights = fitWeights(panels, shares, work);
    if (refits === MOST_REFITS || weights.every((weight) => weight > -1e-12)) return lotteryOf(panels, weights);
    panels = panels.filter((_, at) => weights[at] * weights.length > LITTLE_USE);
  }
}

/**
 * A lottery whose averages are the shares. Each panel is made to suit whoever the panels before it have left furthest
 * behind, and a small change to their weights then closes the last gap.
 */
export function matchShares(
  problem: PanelProblem,
  shares: readonly number[],
  random: Random,
  work: Work,
): { lottery: Lottery } | Miss {
  const [strict, free] = [new Rounder(problem, random, work, shares), new Rounder(problem, random, work)];
  const sizes = classSizes(problem);
  const owed = new Float64Array(shares.length);
  const wish = new Float64Array(shares.length);
  const panels: ClassSet[] = [];

  function addPanel(): boolean {
    for (let failures = 0; failures < MOST_FAILURES_RUNNING; failures++) {
      for (let at = 0; at < wish.length; at++) wish[at] = owed[at] + shares[at] + JITTER * (random() - 0.5);
      const panel = (failures < MOST_FAILURES_RUNNING / 2 ? strict : free).round(wish);
      if (!panel) continue;
      panels.push(panel);
      for (const seated of panel) owed[seated]--;
      let inReach = true;
      for (let at = 0; at < owed.length; at++) if (Math.abs((owed[at] += shares[at])) > MOST_OWED) inReach = false;
      return inReach;
    }
    return false;
  }

  function matches(lottery: Lottery): boolean {
    const tolerance = panels.length < MANY_PANELS ? EXACT : CLOSE;
    return chancesIn(lottery, sizes).every((chance, at) => {
      return Math.abs(chance - shares[at] / sizes[at]) <= tolerance && chance > 0 === shares[at] > 0;
    });
  }

  const enough = Math.min(MANY_PANELS, Math.ceil(PANELS_PER_CLASS * shares.length) + SPARE_PANELS);
  for (let fit = 0; fit < FITS; fit++) {
    while (panels.length < enough * 2 ** fit) {
      if (!addPanel()) return { panels, owed };
    }
    const lottery = fitted(panels, shares, work);
    if (matches(lottery)) return { lottery };
  }
  return { panels, owed };
}
