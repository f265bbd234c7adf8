import type { ChoiceProblem } from '../choice-problem.ts';
import { HouseholdMatching } from '../classes.ts';
import { newKernel } from '../new-kernel.ts';
import { randomIndex, seededRandom, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import type { CostedSet } from './anneal.ts';
import { wholeSample } from './chain.ts';
import { mostPromising } from './moves.ts';
import { Sample } from './sample.ts';
import type { Move, Repairs } from './sample.ts';

/** One walk among the sets that are nearly as good as the best. It depends on no other. */
export interface Gathering {
  name: string;
  best: readonly number[];
  tolerance: number;
  /** In scenarios repaired. */
  work: number;
}

/** The walk's own scenarios. What it finds is checked on the problem's full number of others. */
const STRETCH = 2048;
/** The share of the tolerance that the walk uses, so that most of its sets pass the check. */
const CAUTION = 0.9;
/** A set that cannot be brought within that is still worth checking up to this share. */
const BENEFIT_OF_DOUBT = 1.1;
const SCREENED = 128;
const CANDIDATES = 4;
/** The slots that are looked at to make room for someone. */
const OPENINGS = 12;
/** A walk ends, with work to spare, once it has tried for every class this often. */
const TURNS = 8;

/** A set that wanders under a ceiling on its cost, towards the classes that have had the fewest turns. */
class Walk {
  spent = 0;
  readonly sample: Sample;
  /** By class: the sets that it has been in and, for less, the tries that failed, for each of its members. */
  readonly turns: Float64Array;
  readonly #problem: ChoiceProblem;
  readonly #matching: HouseholdMatching;
  readonly #random: Random;
  readonly #free: number[];

  constructor(sample: Sample, problem: ChoiceProblem, random: Random) {
    this.sample = sample;
    this.turns = new Float64Array(problem.classes.length);
    this.#problem = problem;
    this.#matching = new HouseholdMatching(problem.classes, sample.set);
    this.#random = random;
    this.#free = [...sample.set.keys()].filter((slot) => !problem.classes[sample.set[slot]].kept);
  }

  credit(chosen: number, turns: number): void {
    this.turns[chosen] += turns / this.#problem.classes[chosen].members.length;
  }

  /** Puts the class in the slot where it does least harm, and returns that slot. */
  bringIn(target: number): number | undefined {
    const open = shuffled(this.#free, this.#random).filter((slot) => this.#fits(slot, target));
    const harms = open.slice(0, OPENINGS).map((slot) => {
      const gains = this.#screen(slot);
      return gains[this.sample.set[slot]] - gains[target];
    });
    const slot = open.at(harms.indexOf(Math.min(...harms)));
    if (slot !== undefined) this.#swap(slot, [target], Infinity);
    return slot;
  }

  /** Improves the other slots until the cost is under the ceiling, if that can be done. */
  recover(pinned: number, ceiling: number): boolean {
    const others = this.#free.filter((slot) => slot !== pinned);
    for (const slot of [...shuffled(others, this.#random), ...shuffled(others, this.#random)]) {
      if (this.sample.cost <= ceiling) break;
      this.#swap(
        slot,
        mostPromising(this.#screen(slot), CANDIDATES, (one) => this.#fits(slot, one)),
        0,
      );
    }
    return this.sample.cost <= ceiling;
  }

  /** Spends the room under the ceiling on those who have waited longest for the least harm. */
  share(pinned: number, ceiling: number): void {
    const { sample, turns } = this;
    const need = (chosen: number): number => 1 / (0.2 + turns[chosen]);
    for (const slot of shuffled(this.#free, this.#random)) {
      if (slot === pinned) continue;
      const [gains, holder, room] = [this.#screen(slot), sample.set[slot], ceiling - sample.cost];
      const harm = (chosen: number): number => Math.max(0, gains[holder] - gains[chosen]) / SCREENED;
      const merits = turns.map((_, one) => (need(one) - need(holder)) / (harm(one) + 0.1 * room + 1e-9));
      const allowed = (one: number): boolean => merits[one] > 0 && harm(one) <= room && this.#fits(slot, one);
      this.#swap(slot, mostPromising(merits, CANDIDATES, allowed), room + 1e-9);
    }
  }

  #screen(slot: number): Int32Array {
    this.spent += SCREENED;
    return this.sample.screen(slot, randomIndex(this.sample.size, this.#random), SCREENED, false);
  }

  #fits(slot: number, candidate: number): boolean {
    const holder = this.sample.set[slot];
    this.#matching.remove(holder);
    const fits = candidate !== holder && this.#matching.admits(candidate);
    this.#matching.add(holder);
    return fits;
  }

  /** Gives the slot to the first of the candidates who raises the cost by less than `tolerance`. */
  #swap(slot: number, candidates: readonly number[], tolerance: number): void {
    const { sample } = this;
    const holder = sample.set[slot];
    for (const candidate of candidates) {
      this.spent += sample.race([[slot, candidate]], randomIndex(sample.size, this.#random), tolerance, 0.5);
      if (sample.set[slot] === holder) continue;
      this.#matching.remove(holder);
      this.#matching.add(candidate);
      return;
    }
  }
}

/**
 * Finds sets within the tolerance that between them hold as many people as it can. It takes the class that has had the
 * fewest turns, brings it in, and rebuilds the set around it. Each set is reported with its cost as a multiple of the
 * best set's, on scenarios that neither the search nor the walk has seen.
 */
export function gather(
  problem: ChoiceProblem,
  { name, best, tolerance, work }: Gathering,
  report: (fraction: number, found: CostedSet) => void,
): void {
  const { classes, sample: spec } = problem;
  const random = seededRandom(spec.seed, 'gather', name);
  function sampleOf(size: number, from: Random, repairs: Repairs): Sample {
    const sample = { size, seed: randomIndex(2 ** 32, from), independent: false };
    return new Sample(newKernel(), problem, best, wholeSample({ ...problem, sample }, best.length), repairs);
  }
  const walk = new Walk(
    sampleOf(Math.min(STRETCH * (problem.tailWeight ? 4 : 1), spec.size), random, 'quick'),
    problem,
    random,
  );
  const check = sampleOf(spec.size, seededRandom(spec.seed, 'check'), 'close');
  const [ceiling, utmost] = [CAUTION, BENEFIT_OF_DOUBT].map((share) => (1 + share * tolerance) * walk.sample.cost);
  const least = check.cost;
  const order = shuffled([...classes.keys()], random).filter((at) => !classes[at].kept);

  for (let step = 0; step < TURNS * order.length && walk.spent < work; step++) {
    const target = order.reduce((first, one) => (walk.turns[one] < walk.turns[first] ? one : first));
    const slot = walk.bringIn(target);
    walk.credit(target, 0.5);
    if (slot === undefined) continue;
    if (walk.recover(slot, ceiling)) walk.share(slot, ceiling);
    else if (walk.sample.cost > utmost) continue;
    const { set } = walk.sample;
    const changes: Move = [...set.entries()].filter(([at, chosen]) => chosen !== check.set[at]);
    if (changes.length > 0) walk.spent += check.race(changes, 0, Infinity, 0);
    if (check.cost > (1 + tolerance) * least) continue;
    for (const chosen of set) walk.credit(chosen, 1);
    report(Math.min(1, walk.spent / work), { set: [...set], cost: least > 0 ? check.cost / least : 1 });
  }
}
