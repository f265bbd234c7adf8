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

/**
 * Looks for a replacement within given head counts by swapping people, heeding a group more each time that it resists.
 * Where there are many profiles to choose from, it finds one far sooner than branching does. It proves nothing by failing.
 */
export class Fitter {
  readonly #features: number;
  /** The groups of one profile after another. */
  readonly #groups: Int32Array;
  readonly #all: number[];
  readonly #members: number[][];
  readonly #heads: Int32Array;
  readonly #prices: Int32Array;
  readonly #counts: Int32Array;
  #dice = 0;

  constructor(groups: number, profiles: readonly Profile[]) {
    this.#features = profiles[0].length;
    this.#groups = Int32Array.from(profiles.flat());
    this.#all = [...profiles.keys()];
    this.#members = Array.from({ length: groups }, (): number[] => []);
    profiles.forEach((profile, at) => profile.forEach((group) => this.#members[group].push(at)));
    this.#heads = new Int32Array(groups);
    this.#prices = new Int32Array(groups);
    this.#counts = new Int32Array(profiles.length);
  }

  /** How many to call of each profile, or null if `swaps` tries did not get there. */
  fit(target: Target, swaps: number): number[] | null {
    const { min, max } = target;
    const [heads, prices] = [this.#heads, this.#prices];
    const movable = this.#fill(target);
    if (!movable) return null;
    const urgency = new Int32Array(heads.length).fill(1);
    for (let tried = 0; ; tried++) {
      const missed: number[] = [];
      for (let group = 0; group < heads.length; group++)
        if (heads[group] < min[group] || heads[group] > max[group]) missed.push(group);
      if (missed.length === 0) return Array.from(this.#counts);
      if (tried === swaps || movable.length === 0) return null;

      const group = missed[this.#roll(missed.length)];
      const short = heads[group] < min[group];
      let place = this.#roll(movable.length);
      for (let left = movable.length; left > 0 && this.#holds(movable[place], group) === short; left--)
        place = (place + 1) % movable.length;
      const leaving = movable[place];
      this.#call(leaving, -1);
      for (let at = 0; at < heads.length; at++)
        prices[at] = heads[at] < min[at] ? -urgency[at] : heads[at] >= max[at] ? urgency[at] : 0;
      const coming = this.#cheapest(short ? this.#members[group] : this.#all, SWAP_LOOK, target, leaving);
      if (coming >= 0 && this.#priceOf(coming) <= this.#priceOf(leaving)) movable[place] = coming;
      else urgency[group]++;
      this.#call(movable[place], 1);
    }
  }

  /** Calls the start, and then fills the seats by need. Returns those who may be swapped, or null if too few can come. */
  #fill(target: Target): number[] | null {
    const { min, max, low, start, seats } = target;
    const [heads, prices] = [this.#heads, this.#prices];
    const movable: number[] = [];
    let called = 0;
    this.#dice = 1;
    heads.set(target.heads);
    this.#counts.fill(0);
    for (let profile = 0; profile < this.#counts.length; profile++) {
      if (start[profile] === 0) continue;
      this.#call(profile, start[profile]);
      called += start[profile];
      for (let spare = low[profile]; spare < start[profile]; spare++) movable.push(profile);
    }
    for (; called < seats; called++) {
      for (let at = 0; at < heads.length; at++)
        prices[at] = heads[at] >= max[at] ? 4 : heads[at] < min[at] ? -2 - Math.min(4, min[at] - heads[at]) : 0;
      const coming = this.#cheapest(this.#all, FIRST_LOOK, target, -1);
      if (coming < 0) return null;
      this.#call(coming, 1);
      movable.push(coming);
    }
    return called === seats ? movable : null;
  }

  /** The cheapest of up to `looks` of the profiles that have someone left to call, or -1. */
  #cheapest(profiles: readonly number[], looks: number, { high }: Target, except: number): number {
    let [best, lowest] = [-1, Infinity];
    const stride = profiles.length > looks && profiles.length % 101 !== 0 ? 101 : 1;
    let at = this.#roll(profiles.length);
    for (let left = profiles.length; left > 0 && looks > 0; left--, at = (at + stride) % profiles.length) {
      const profile = profiles[at];
      if (this.#counts[profile] >= high[profile] || profile === except) continue;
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
    this.#counts[profile] += count;
    for (let at = profile * this.#features, end = at + this.#features; at < end; at++)
      this.#heads[this.#groups[at]] += count;
  }

  /** Only to vary the order of tries, and the same for every call of `fit`. */
  #roll(sides: number): number {
    this.#dice = (this.#dice * 48271) % 2147483647;
    return this.#dice % Math.max(1, sides);
  }
}
