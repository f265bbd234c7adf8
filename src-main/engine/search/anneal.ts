import { seatedSlots } from '../choice-problem.ts';
import type { Places } from '../choice-problem.ts';
import { randomIndex, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import { Moves } from './moves.ts';
import type { Field } from './moves.ts';
import type { Sample } from './sample.ts';

export interface Cooling extends Field {
  /** Work is counted in scenarios repaired, never in seconds, so that every computer gives the same answer. */
  work: number;
  /** However much work that takes, every slot is visited this often. */
  passes: number;
  /** At the start and at the end: the typical rise in cost that is put up with, as a share of one person's worth. */
  heat: readonly [number, number];
  /** The scenarios on which all classes are screened for a slot. */
  screened: number;
  /** How many standard errors a move must be behind to be given up. */
  doubt: number;
  /**
   * The way of a search that breeds, where screening can be trusted: whoever it puts far behind is not raced, and `work` is in
   * the kernel's cycles. `noise` is how many times the usual scenarios it takes to tell moves apart.
   */
  brisk?: { noise: number };
  /** Those who sit stay as they are. */
  alternatesOnly?: boolean;
}

/** A set of classes, with its loss on the search's sample. */
export interface CostedSet {
  set: readonly number[];
  cost: number;
}

const HOPEFUL_SHARE = 0.4;
/** The shares of screenings of each kind, and how many persons' worth behind someone may screen for each unit of noise. */
const BRISK = { hopeful: 0.15, settled: 0.6, leeway: 0.9 };
const REPORTS = 25;
/** A tiny choice is exhausted long before its work is spent: a chain visits a slot no more often than this for each class. */
const VISITS_PER_CLASS = 2;

/**
 * Simulated annealing: slot by slot, promising moves race the set as it is, and the first that is good enough is made.
 * Putting up with slightly worse sets at first is what gets it out of local optima. Returns the best set that it met.
 */
export function anneal(
  sample: Sample,
  places: Places,
  schedule: Cooling,
  random: Random,
  report: (fraction: number, best: CostedSet) => void,
): CostedSet {
  const { work, passes, heat, screened, doubt, brisk, alternatesOnly } = schedule;
  const { set, size } = sample;
  const seated = seatedSlots(places);
  const moves = new Moves(places, set, random);
  const free = [...set.keys()].filter((slot) => moves.isFree(slot) && !(alternatesOnly && slot < seated));
  const mostVisits = VISITS_PER_CLASS * places.classes.length;
  let best: CostedSet = { set: [...set], cost: sample.cost };
  let slots: number[] = [];
  let [spent, reported] = [0, 0];
  for (let step = 0; best.cost > 0 && work > 0 && free.length > 0; step++) {
    const visits = step / free.length;
    const done = Math.max((brisk ? sample.cycles : spent + moves.work) / work, visits / mostVisits);
    const fraction = Math.min(done, visits / passes);
    if (fraction >= 1) break;
    if (fraction * REPORTS >= reported) report(reported++ / REPORTS, best);

    if (step % free.length === 0) slots = shuffled(free, random);
    const slot = slots[step % free.length];
    const holder = set[slot];
    const first = randomIndex(size, random);
    const hopeful = random() < (brisk ? BRISK.hopeful : HOPEFUL_SHARE);
    const gains = sample.screen(slot, first, screened, hopeful, brisk && random() < BRISK.settled);
    spent += screened;

    const worth =
      slot < seated
        ? sample.cost / seated
        : Math.min(sample.cost, sample.costWithout - sample.cost) / (set.length - seated);
    const tolerance = -Math.log(1 - random()) * Math.max(0, worth) * (heat[0] + (heat[1] - heat[0]) * fraction);
    const leeway = brisk ? tolerance + BRISK.leeway * brisk.noise * Math.max(0, worth) : Infinity;
    for (const move of moves.propose(slot, gains, schedule)) {
      if (gains[holder] - gains[move[0][1]] > screened * leeway) continue;
      // The race starts where the screening stopped, since those scenarios flatter whoever they picked.
      spent += sample.race(move, first + screened, tolerance, doubt, brisk?.noise);
      if (set[slot] === holder) continue;
      moves.make(move);
      break;
    }
    if (sample.cost < best.cost) best = { set: [...set], cost: sample.cost };
  }
  return best;
}
