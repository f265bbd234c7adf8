import type { ClassSet } from '../../lottery/lottery.ts';
import { Work } from '../../lottery/work.ts';
import { randomIndex } from '../../random.ts';
import type { Random } from '../../random.ts';
import type { PanelProblem } from '../panel-classes.ts';

/** Swaps tried before giving up. */
const STEPS_PER_QUOTA = 100;
/** What a seat outside a limit costs at first, and how much more each time that no swap mends it. In squared seats. */
const FIRST_PENALTY = 0.3;
const PENALTY_STEP = 0.1;
/** A class that has just moved rests for 2 steps and up to this many more, so that the search does not circle. */
const REST = 5;
/** Of more classes than this, a swap looks at an even sample for the one to seat: many are about as good. */
const SAMPLE = 700;
const TIGHT = 1e-7;

/**
 * Finds a valid panel near a wish for fractions of seats, by swapping people until every limit holds. It is hundreds
 * of times quicker than an integer program, and may fail where that would not.
 */
export class Rounder {
  readonly #size: number;
  readonly #mostSteps: number;
  readonly #random: Random;
  readonly #work: Work;
  /** The limits are the quotas, then one for each kind of household that spans classes, then one that always holds. */
  readonly #min: Int32Array;
  readonly #max: Int32Array;
  /** Each class counts towards `#width` limits, which `#limitsOf` lists. */
  readonly #width: number;
  readonly #limitsOf: Int32Array;
  readonly #least: Int32Array;
  readonly #most: Int32Array;
  /** The classes that have any choice of seats: all of them, and those of each limit. */
  readonly #movable: Int32Array;
  readonly #within: Int32Array[];

  readonly #seats: Int32Array;
  /** The first `#held` are the classes that have been given a seat since the last start: far fewer than all. */
  readonly #holders: Int32Array;
  readonly #isHolder: Uint8Array;
  #held = 0;
  /** Seats beyond the wish. */
  readonly #excess: Float64Array;
  readonly #restsUntil: Int32Array;
  readonly #heads: Int32Array;
  readonly #penalty: Float64Array;
  /** What one seat more, or fewer, in each limit would add to the penalties. */
  readonly #up: Float64Array;
  readonly #down: Float64Array;
  #step = 0;
  /** Of the move that `#cheapest` last returned. */
  #cost = 0;

  /** Given `shares`, it finds only panels that could be part of a lottery with those averages. */
  constructor({ quotas, classes, kinds, size }: PanelProblem, random: Random, work: Work, shares?: readonly number[]) {
    this.#work = work;
    const spanning = kinds.filter((kind) => kind.classes.length > 1);
    const limits = [...quotas, ...spanning.map(({ households }) => ({ min: 0, max: households.length }))];
    limits.push({ min: 0, max: size + 1 });
    const limitsOf = classes.map(({ profile }) =>
      spanning.length > 0 ? [...profile, limits.length - 1] : [...profile],
    );
    this.#width = limitsOf[0].length;
    spanning.forEach((kind, at) =>
      kind.classes.forEach((own) => (limitsOf[own][this.#width - 1] = quotas.length + at)),
    );
    this.#size = size;
    this.#mostSteps = STEPS_PER_QUOTA * (quotas.length + 1);
    this.#random = random;
    this.#limitsOf = Int32Array.from(limitsOf.flat());
    this.#min = Int32Array.from(limits, ({ min }) => Math.min(min, size + 1));
    this.#max = Int32Array.from(limits, ({ max }) => Math.min(max, size + 1));
    this.#least = new Int32Array(classes.length);
    this.#most = Int32Array.from(classes, ({ most }) => most);
    if (shares) this.#tighten(shares, limitsOf);

    this.#movable = Int32Array.from(classes.keys()).filter((at) => this.#least[at] < this.#most[at]);
    const within = limits.map((): number[] => []);
    for (const at of this.#movable) for (const limit of limitsOf[at]) within[limit].push(at);
    this.#within = within.map((members) => Int32Array.from(members));
    this.#seats = new Int32Array(classes.length);
    this.#holders = new Int32Array(classes.length);
    this.#isHolder = new Uint8Array(classes.length);
    this.#excess = new Float64Array(classes.length);
    this.#restsUntil = new Int32Array(classes.length);
    this.#heads = new Int32Array(limits.length);
    this.#penalty = new Float64Array(limits.length);
    this.#up = new Float64Array(limits.length);
    this.#down = new Float64Array(limits.length);
  }

  /** Null if no valid panel was found. */
  round(wish: ArrayLike<number>): ClassSet | null {
    this.#work.spend(30 * wish.length);
    this.#fill(wish);
    const [heads, min, max] = [this.#heads, this.#min, this.#max];
    for (; this.#step < this.#mostSteps; this.#step++) {
      const broken: number[] = [];
      for (let at = 0; at < heads.length; at++) if (heads[at] < min[at] || heads[at] > max[at]) broken.push(at);
      if (broken.length === 0) return this.#panel();
      this.#mend(broken[randomIndex(broken.length, this.#random)]);
    }
    return null;
  }

  /** Where the average is at a bound, every panel must be. */
  #tighten(shares: readonly number[], limitsOf: number[][]): void {
    const averages = new Float64Array(this.#min.length);
    shares.forEach((share, at) => {
      for (const limit of limitsOf[at]) averages[limit] += share;
      if (share === 0) this.#most[at] = 0;
      else if (share === this.#most[at]) this.#least[at] = share;
    });
    averages.forEach((average, limit) => {
      if (average < this.#min[limit] + TIGHT) this.#max[limit] = this.#min[limit];
      else if (average > this.#max[limit] - TIGHT) this.#min[limit] = this.#max[limit];
    });
  }

  /** Starts from the panel of the right size that is nearest to the wish, whatever limits it breaks. */
  #fill(wish: ArrayLike<number>): void {
    const [least, most, classes] = [this.#least, this.#most, this.#seats.length];
    const rounded = (at: number, shift: number): number => {
      const whole = Math.floor(wish[at] + shift) | 0;
      return whole < least[at] ? least[at] : whole > most[at] ? most[at] : whole;
    };
    let shift = 0.5;
    let total: number;
    for (let stride = 0.25; ; stride /= 2) {
      total = 0;
      for (let at = 0; at < classes; at++) total += rounded(at, shift);
      if (total === this.#size || stride < 0.002) break;
      shift += total < this.#size ? stride : -stride;
    }
    for (const state of [this.#seats, this.#heads, this.#restsUntil, this.#isHolder]) state.fill(0);
    this.#held = 0;
    this.#penalty.fill(FIRST_PENALTY);
    this.#step = 0;
    for (let limit = 0; limit < this.#heads.length; limit++) this.#price(limit);
    for (let at = 0; at < classes; at++) {
      this.#excess[at] = -wish[at];
      if (rounded(at, shift) > 0) this.#move(at, rounded(at, shift));
    }
    for (const by = Math.sign(this.#size - total); total !== this.#size; total += by) {
      this.#move(this.#cheapest(this.#movable, by), by);
    }
  }

  /** Makes the best swap that helps this limit if it pays, and otherwise makes the limit dearer to break. */
  #mend(limit: number): void {
    const by = this.#heads[limit] < this.#min[limit] ? 1 : -1;
    const first = this.#cheapest(this.#within[limit], by, Infinity, by > 0);
    if (first < 0) return;
    const firstCost = this.#cost;
    this.#move(first, by);
    this.#rest(first);
    const second = this.#cheapest(
      by > 0 ? this.#holders.subarray(0, this.#held) : this.#movable,
      -by,
      -firstCost,
      by < 0,
    );
    if (second >= 0) {
      this.#move(second, -by);
      this.#rest(second);
    } else {
      this.#penalty[limit] += PENALTY_STEP;
      this.#move(first, -by);
    }
  }

  /** The class for which one seat more (1) or fewer (−1) costs least, and less than `below`. −1 if there is none. */
  #cheapest(among: Int32Array, by: number, below: number = Infinity, sampled: boolean = false): number {
    const prices = by > 0 ? this.#up : this.#down;
    const stop = by > 0 ? this.#most : this.#least;
    const [seats, excess, limitsOf, width] = [this.#seats, this.#excess, this.#limitsOf, this.#width];
    let found = -1;
    const stride = sampled ? Math.floor(among.length / SAMPLE) || 1 : 1;
    for (let index = this.#step % stride; index < among.length; index += stride) {
      const at = among[index];
      // Few classes are full, so that is asked last. Most have no seat to give up.
      if (by < 0 && seats[at] === stop[at]) continue;
      // Half of what the move adds to the squared distance from the wish.
      let cost = 0.5 + by * excess[at];
      for (let next = at * width, end = next + width; next < end; next++) cost += prices[limitsOf[next]];
      if (cost < below && seats[at] !== stop[at] && this.#restsUntil[at] <= this.#step) {
        below = cost;
        found = at;
      }
    }
    this.#work.add(150 + (among.length / stride) * (2 + width));
    this.#cost = below;
    return found;
  }

  #move(at: number, by: number): void {
    if (!this.#isHolder[at]) this.#holders[this.#held++] = at;
    this.#isHolder[at] = 1;
    this.#seats[at] += by;
    this.#excess[at] += by;
    for (let next = at * this.#width, end = next + this.#width; next < end; next++) {
      this.#heads[this.#limitsOf[next]] += by;
      this.#price(this.#limitsOf[next]);
    }
  }

  #price(limit: number): void {
    const heads = this.#heads[limit];
    const penalty = this.#penalty[limit];
    this.#up[limit] = heads >= this.#max[limit] ? penalty : heads < this.#min[limit] ? -penalty : 0;
    this.#down[limit] = heads <= this.#min[limit] ? penalty : heads > this.#max[limit] ? -penalty : 0;
  }

  #rest(at: number): void {
    this.#restsUntil[at] = this.#step + 2 + randomIndex(REST, this.#random);
  }

  #panel(): ClassSet {
    const panel: number[] = [];
    this.#seats.forEach((seats, at) => {
      for (let seat = 0; seat < seats; seat++) panel.push(at);
    });
    return panel;
  }
}
