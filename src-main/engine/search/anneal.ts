import { HouseholdMatching } from '../classes.ts';
import type { VolunteerClass } from '../classes.ts';
import { randomIndex, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import type { Sample } from './sample.ts';

export interface Schedule {
  /** Work is counted in scenarios repaired, never in seconds, so that every computer gives the same answer. */
  work: number;
  /** However much work that takes, every slot is visited this often. */
  passes: number;
  /** At the start and at the end: the typical rise in cost that is put up with, as a share of one alternate's worth. */
  heat: readonly [number, number];
  /** The scenarios on which all classes are screened for a slot, and how many of the best then race for it. */
  screened: number;
  candidates: number;
  /** Classes drawn at random that race too, since screening is blind to some good swaps. */
  wildCards: number;
  /** How many standard errors a candidate must be behind to be given up. */
  doubt: number;
}

export interface Found {
  set: readonly number[];
  cost: number;
}

const HOPEFUL_SHARE = 0.4;
const REPORTS = 25;

/** The `count` classes that gain most, among those allowed. */
function mostPromising(gains: Int32Array, count: number, allowed: (candidate: number) => boolean): number[] {
  const best: number[] = [];
  for (let candidate = 0; candidate < gains.length; candidate++) {
    if ((best.length === count && gains[candidate] <= gains[best[count - 1]]) || !allowed(candidate)) continue;
    let place = Math.min(best.length, count - 1);
    for (; place > 0 && gains[best[place - 1]] < gains[candidate]; place--) best[place] = best[place - 1];
    best[place] = candidate;
  }
  return best;
}

/**
 * Simulated annealing by swaps: slot by slot, promising classes race the holder in random order, and the first that
 * is good enough takes over. Putting up with slightly worse sets at first is what gets it out of local optima.
 * Returns the best set that it met.
 */
export function anneal(
  sample: Sample,
  classes: readonly VolunteerClass[],
  { work, passes, heat, screened, candidates, wildCards, doubt }: Schedule,
  random: Random,
  report: (fraction: number, best: Found) => void,
): Found {
  const { set, size } = sample;
  const matching = new HouseholdMatching(classes, set);
  let best: Found = { set: [...set], cost: sample.cost };
  let slots: number[] = [];
  let [spent, reported] = [0, 0];
  for (let step = 0; best.cost > 0; step++) {
    const fraction = Math.min(spent / work, step / (passes * set.length));
    if (fraction >= 1) break;
    if (fraction * REPORTS >= reported) report(reported++ / REPORTS, best);

    if (step % set.length === 0) slots = shuffled([...set.keys()], random);
    const slot = slots[step % set.length];
    const holder = set[slot];
    const first = randomIndex(size, random);
    const gains = sample.screen(slot, first, screened, random() < HOPEFUL_SHARE);
    spent += screened;

    const worth = Math.min(sample.cost, sample.costWithout - sample.cost) / set.length;
    const tolerance = -Math.log(1 - random()) * worth * (heat[0] + (heat[1] - heat[0]) * fraction);
    matching.remove(holder);
    const allowed = (candidate: number): boolean => candidate !== holder && matching.admits(candidate);
    const drawn = Array.from({ length: wildCards }, () => randomIndex(classes.length, random)).filter(allowed);
    for (const rival of shuffled([...mostPromising(gains, candidates, allowed), ...drawn], random)) {
      // The race starts where the screening stopped, since those scenarios flatter whoever they picked.
      spent += sample.race(slot, rival, first + screened, tolerance, doubt);
      if (set[slot] === rival) break;
    }
    matching.add(set[slot]);
    if (sample.cost < best.cost) best = { set: [...set], cost: sample.cost };
  }
  return best;
}
