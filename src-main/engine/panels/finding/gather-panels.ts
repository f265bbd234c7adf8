import type { ClassSet } from '../../lottery/lottery.ts';
import { ifInTime, Work } from '../../lottery/work.ts';
import type { PanelProblem } from '../panel-classes.ts';
import { worthOf } from './panel-finder.ts';
import { Walker } from './walker.ts';

const SLICES = 3000;
/** What a class is paid, at most, for being owed seats; and what it is paid for each one, if its share is a quarter. */
const MOST_PAY = 40;
const PAY = 3;
/** A slice ends once it has passed this many valid panels for each seat. */
const PASSED_PER_SEAT = 0.5;

/**
 * Valid panels whose average comes near the shares. The walk pays each class for the seats that it is owed, which is
 * an ascent in the lottery's dual prices, and pays less while that keeps it from finding panels.
 */
export function gatherPanels(
  problem: PanelProblem,
  shares: readonly number[],
  start: ClassSet,
  work: Work,
): ClassSet[] {
  const walker = new Walker(problem, start);
  const slice = work.left / SLICES;
  const panels = new Map([[start.join(), start]]);
  const pay = new Float64Array(shares.length);
  const rates = shares.map((share) => (share > 0 ? PAY / (2 * Math.sqrt(share)) : 0));
  for (let boldness = 0.2; work.left > 0 && panels.size < SLICES;) {
    pay.forEach((owed, at) => (walker.costs[at] = -Math.round(boldness * owed)));
    let best: ClassSet | undefined;
    const end = work.spent + slice;
    for (let passed = 0; work.spent < end && work.left > 0 && passed < PASSED_PER_SEAT * problem.size; passed++) {
      const panel = walker.next(work, end - work.spent);
      work.add(200 * problem.size);
      if (panel && (!best || worthOf(panel, pay) > worthOf(best, pay))) best = panel;
    }
    boldness = best ? Math.min(1, 1.2 * boldness) : Math.max(0.03, 0.93 * boldness);
    ifInTime(() => work.spend(40 * shares.length));
    if (!best) continue;
    panels.set(best.join(), best);
    for (const seated of best) pay[seated] -= rates[seated];
    pay.forEach((owed, at) => (pay[at] = Math.max(-MOST_PAY, Math.min(MOST_PAY, owed + rates[at] * shares[at]))));
  }
  return [...panels.values()];
}
