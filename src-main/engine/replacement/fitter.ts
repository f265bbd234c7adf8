import type { Profile } from '../instance.ts';

/** Head counts to reach, by calling exactly `seats` people. */
export interface Target {
  /** By group: those who stay, and the range to end in. */
  heads: ArrayLike<number>;
  min: ArrayLike<number>;
  max: ArrayLike<number>;
  seats: number;
  /** By profile: the fewest and the most to call, and how many to begin with. */
  low: ArrayLike<number>;
  high: ArrayLike<number>;
  start: ArrayLike<number>;
}

/** The profiles that are looked at for each seat at first, and for each swap after that. */
const FIRST_LOOK = 48;
const SWAP_LOOK = 400;
/** Beyond any head count or price, and well within 32 bits. A quota may be greater. */
const FAR = 2 ** 29;

/**
 * Looks for a replacement within given head counts by swapping people, heeding a group more each time that it resists.
 * Where there are many profiles to choose from, it finds one far sooner than branching does. It proves nothing by failing.
 */
export class Fitter {
  readonly #features: number;
  /** The groups of one profile after another. */
  readonly #groups: Int32Array;
  readonly #all: Int32Array;
  readonly #members: Int32Array[];
  /** By group. The target is copied, as the loops are slow on lists of several kinds. */
  readonly #heads: Int32Array;
  readonly #min: Int32Array;
  readonly #max: Int32Array;
  readonly #prices: Int32Array;
  readonly #missed: Int32Array;
  /** By profile: how many more can be called. */
  readonly #left: Int32Array;
  #dice = 0;

  constructor(groups: number, profiles: readonly Profile[]) {
    this.#features = profiles[0].length;
    this.#groups = Int32Array.from(profiles.flat());
    this.#all = Int32Array.from(profiles.keys());
    const members = Array.from({ length: groups }, (): number[] => []);
    profiles.forEach((profile, at) => profile.forEach((group) => members[group].push(at)));
    this.#members = members.map((some) => Int32Array.from(some));
    [this.#heads, this.#min, this.#max, this.#prices, this.#missed] = Array.from(
      { length: 5 },
      () => new Int32Array(groups),
    );
    this.#left = new Int32Array(profiles.length);
  }

  /** How many to call of each profile, or null if `swaps` tries did not get there. */
  fit(target: Target, swaps: number): number[] | null {
    const [heads, min, max, prices, missed] = [this.#heads, this.#min, this.#max, this.#prices, this.#missed];
    const movable = this.#fill(target);
    if (!movable) return null;
    const urgency = new Int32Array(heads.length).fill(1);
    for (let tried = 0; ; tried++) {
      // Which groups are missed is as good as random, so here and below a branch would be slow.
      let misses = 0;
      for (let group = 0; group < heads.length; group++) {
        missed[misses] = group;
        misses += ((heads[group] - min[group]) | (max[group] - heads[group])) >>> 31;
      }
      if (misses === 0) return Array.from(this.#left, (left, profile) => target.high[profile] - left);
      if (tried === swaps || movable.length === 0) return null;

      const group = missed[this.#roll(misses)];
      const short = heads[group] < min[group];
      let place = this.#roll(movable.length);
      for (let left = movable.length; left > 0 && this.#holds(movable[place], group) === short; left--)
        place = place + 1 < movable.length ? place + 1 : 0;
      const leaving = movable[place];
      this.#call(leaving, -1);
      for (let at = 0; at < heads.length; at++) {
        const lacking = (heads[at] - min[at]) >> 31;
        prices[at] = urgency[at] * (lacking | ((max[at] - 1 - heads[at]) >>> 31));
      }
      const coming = this.#cheapest(short ? this.#members[group] : this.#all, SWAP_LOOK, leaving);
      if (coming >= 0 && this.#priceOf(coming) <= this.#priceOf(leaving)) movable[place] = coming;
      else urgency[group]++;
      this.#call(movable[place], 1);
    }
  }

  /** Calls the start, and then fills the seats by need. Returns those who may be swapped, or null if too few can come. */
  #fill(target: Target): number[] | null {
    const { low, start, seats } = target;
    const [heads, min, max, prices] = [this.#heads, this.#min, this.#max, this.#prices];
    const movable: number[] = [];
    let called = 0;
    this.#dice = 1;
    heads.set(target.heads);
    for (let at = 0; at < heads.length; at++)
      [min[at], max[at]] = [Math.min(target.min[at], FAR), Math.min(target.max[at], FAR)];
    this.#left.set(target.high);
    for (let profile = 0; profile < this.#left.length; profile++) {
      if (start[profile] === 0) continue;
      this.#call(profile, start[profile]);
      called += start[profile];
      for (let spare = low[profile]; spare < start[profile]; spare++) movable.push(profile);
    }
    for (; called < seats; called++) {
      for (let at = 0; at < heads.length; at++)
        prices[at] = heads[at] >= max[at] ? 4 : heads[at] < min[at] ? -2 - Math.min(4, min[at] - heads[at]) : 0;
      const coming = this.#cheapest(this.#all, FIRST_LOOK, -1);
      if (coming < 0) return null;
      this.#call(coming, 1);
      movable.push(coming);
    }
    return called === seats ? movable : null;
  }

  /** The cheapest of up to `looks` of the profiles that have someone left to call, or -1. */
  #cheapest(profiles: Int32Array, looks: number, except: number): number {
    const { length } = profiles;
    const stride = length > looks && length % 101 !== 0 ? 101 % length : 1;
    let best = -1;
    let lowest = FAR;
    for (let unseen = length, at = this.#roll(length); unseen > 0 && looks > 0; unseen--) {
      const profile = profiles[at];
      at = at + stride < length ? at + stride : at + stride - length;
      if (this.#left[profile] <= 0 || profile === except) continue;
      looks--;
      const price = this.#priceOf(profile);
      if (price >= lowest) continue;
      best = profile;
      lowest = price;
    }
    return best;
  }

  #priceOf(profile: number): number {
    let price = 0;
    for (let at = profile * this.#features, end = at + this.#features; at < end; at++)
      price += this.#prices[this.#groups[at]];
    return price;
  }

  #holds(profile: number, group: number): boolean {
    for (let at = profile * this.#features, end = at + this.#features; at < end; at++)
      if (this.#groups[at] === group) return true;
    return false;
  }

  #call(profile: number, count: number): void {
    this.#left[profile] -= count;
    for (let at = profile * this.#features, end = at + this.#features; at < end; at++)
      this.#heads[this.#groups[at]] += count;
  }

  /** Only to vary the order of tries, and the same for every call of `fit`. */
  #roll(sides: number): number {
    this.#dice = (this.#dice * 48271) % 2147483647;
    return this.#dice % Math.max(1, sides);
  }
}
