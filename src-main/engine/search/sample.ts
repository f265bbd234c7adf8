import { weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';

/** A set of alternates on a sample of scenarios, each with a good replacement that is repaired as the set changes. */
export class Sample {
  readonly size: number;
  /** Sum and sum of squares of the trial's change in deviation. */
  change = 0;
  changeSquared = 0;
  readonly #groups: number;
  readonly #features: number;
  readonly #slots: number;
  readonly #width: number;
  readonly #min: Int32Array;
  readonly #max: Int32Array;
  readonly #weight: Float64Array;
  readonly #up: Float64Array;
  readonly #down: Float64Array;
  readonly #flip: Float64Array;
  readonly #set: Int32Array;
  readonly #classes: Int32Array;
  #state: Int16Array;
  #trial: Int16Array;

  constructor(
    quotas: readonly Quota[],
    classes: readonly Profile[],
    set: readonly number[],
    scenarios: readonly Vacancy[],
  ) {
    this.size = scenarios.length;
    this.#groups = quotas.length;
    this.#features = classes[0].length;
    this.#slots = set.length;
    this.#width = this.#groups + this.#slots + 1;
    this.#min = Int32Array.from(quotas, ({ min }) => min);
    this.#max = Int32Array.from(quotas, ({ max }) => max);
    this.#weight = Float64Array.from(quotas, weightOf);
    this.#up = new Float64Array(this.#groups);
    this.#down = new Float64Array(this.#groups);
    this.#flip = new Float64Array(this.#slots);
    this.#classes = Int32Array.from(classes.flat());
    this.#set = Int32Array.from(set.flatMap((chosen) => classes[chosen]));
    this.#state = new Int16Array(this.size * this.#width);
    this.#trial = new Int16Array(this.size * this.#width);
    scenarios.forEach(({ heads, seats }, scenario) => {
      this.#state.set(heads, scenario * this.#width);
      this.#state[(scenario + 1) * this.#width - 1] = seats;
      this.#repair(this.#state, scenario * this.#width);
    });
  }

  /** Tries a class in a slot on scenarios `from` to `to`, adding to `change`. */
  try(slot: number, candidate: number, from: number, to: number): void {
    const [trial, width, features] = [this.#trial, this.#width, this.#features];
    if (from === 0) this.change = this.changeSquared = 0;
    trial.set(this.#state.subarray(from * width, to * width), from * width);
    for (let at = from * width; at < to * width; at += width)
      if (trial[at + this.#groups + slot]) this.#toggle(trial, at, slot);
    const before = this.#set.slice(slot * features, (slot + 1) * features);
    this.#put(slot, candidate);
    for (let at = from * width; at < to * width; at += width) {
      this.#repair(trial, at);
      const change = this.#cost(trial, at) - this.#cost(this.#state, at);
      this.change += change;
      this.changeSquared += change * change;
    }
    this.#set.set(before, slot * features);
  }

  /** Keeps a swap that was last tried on every scenario. */
  keep(slot: number, candidate: number): void {
    this.#put(slot, candidate);
    [this.#state, this.#trial] = [this.#trial, this.#state];
  }

  /** What each class would gain by stepping straight into the slot, on the first scenarios. */
  gains(slot: number, scenarios: number): Float64Array {
    const [trial, width, features, classes, up] = [this.#trial, this.#width, this.#features, this.#classes, this.#up];
    const gains = new Float64Array(classes.length / features);
    trial.set(this.#state.subarray(0, scenarios * width));
    for (let at = 0; at < scenarios * width; at += width) {
      if (trial[at + this.#groups + slot]) this.#toggle(trial, at, slot);
      if (trial[at + width - 1] === 0) continue;
      this.#price(trial, at);
      for (let candidate = 0; candidate < gains.length; candidate++) {
        let cost = 0;
        for (let feature = 0; feature < features; feature++) cost += up[classes[candidate * features + feature]];
        if (cost < 0) gains[candidate] -= cost;
      }
    }
    return gains;
  }

  #put(slot: number, candidate: number): void {
    const features = this.#features;
    this.#set.set(this.#classes.subarray(candidate * features, (candidate + 1) * features), slot * features);
  }

  #cost(state: Int16Array, at: number): number {
    let cost = 0;
    for (let group = 0; group < this.#groups; group++) {
      cost +=
        this.#weight[group] * Math.max(0, this.#min[group] - state[at + group], state[at + group] - this.#max[group]);
    }
    return cost;
  }

  #price(state: Int16Array, at: number): void {
    for (let group = 0; group < this.#groups; group++) {
      const heads = state[at + group];
      const weight = this.#weight[group];
      this.#up[group] = heads < this.#min[group] ? -weight : heads >= this.#max[group] ? weight : 0;
      this.#down[group] = heads > this.#max[group] ? -weight : heads <= this.#min[group] ? weight : 0;
    }
  }

  #toggle(state: Int16Array, at: number, slot: number): void {
    const step = state[at + this.#groups + slot] ? -1 : 1;
    state[at + this.#groups + slot] += step;
    state[at + this.#width - 1] -= step;
    for (let feature = 0; feature < this.#features; feature++)
      state[at + this.#set[slot * this.#features + feature]] += step;
  }

  #repair(state: Int16Array, at: number): void {
    const [set, features, slots, up, down, flip] = [
      this.#set,
      this.#features,
      this.#slots,
      this.#up,
      this.#down,
      this.#flip,
    ];
    const called = at + this.#groups;
    for (;;) {
      this.#price(state, at);
      let best = -1e-9;
      let first = -1;
      let second = -1;
      for (let slot = 0; slot < slots; slot++) {
        const prices = state[called + slot] ? down : up;
        let cost = 0;
        for (let feature = 0; feature < features; feature++) cost += prices[set[slot * features + feature]];
        flip[slot] = cost;
        if (cost < best && (state[called + slot] || state[called + slots] > 0)) {
          best = cost;
          first = slot;
        }
      }
      for (let out = 0; out < slots; out++) {
        if (!state[called + out]) continue;
        for (let into = 0; into < slots; into++) {
          if (state[called + into]) continue;
          let cost = flip[out] + flip[into];
          for (let feature = 0; feature < features; feature++) {
            const group = set[out * features + feature];
            if (group === set[into * features + feature]) cost -= up[group] + down[group];
          }
          if (cost >= best) continue;
          best = cost;
          first = out;
          second = into;
        }
      }
      if (first < 0) return;
      this.#toggle(state, at, first);
      if (second >= 0) this.#toggle(state, at, second);
    }
  }
}
