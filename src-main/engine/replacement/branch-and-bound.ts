import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';
import { Relaxation, SEAT_REWARD } from './relaxation.ts';
import type { Variation } from './relaxation.ts';

/** Saved branches take at most this many numbers. */
const MOST_SAVED = 16_000_000;

/** Less than any seat outside a quota costs. */
const NO_DEVIATION = 1e-6;

/** Finds best replacements out of one list of profiles, for one vacancy after another. */
export class BranchAndBound {
  readonly #relaxation: Relaxation;
  readonly #workLimit: number;
  readonly #saved: Float64Array[] = [];
  #called: number[] = [];
  #cutoff = Infinity;
  #anyWillDo = false;

  constructor(quotas: readonly Quota[], profiles: readonly Profile[], available: readonly number[], workLimit: number) {
    this.#relaxation = new Relaxation(quotas, profiles, available);
    this.#workLimit = workLimit;
  }

  /**
   * How many to call of each profile, or null if the work limit came before the proof. Given leeway, it is nobody if
   * no replacement keeps within that.
   */
  solve(vacancy: Vacancy, variation: Variation = {}): number[] | null {
    this.#relaxation.reset(vacancy, variation);
    this.#anyWillDo = variation.leeway !== undefined;
    this.#cutoff = this.#anyWillDo ? NO_DEVIATION : Infinity;
    this.#called = [];
    this.#explore(0);
    return this.#relaxation.work > this.#workLimit || this.#cutoff === Infinity ? null : this.#called;
  }

  #explore(depth: number): void {
    const relaxation = this.#relaxation;
    const { state, value, low, high, columns } = relaxation;
    while (relaxation.solve(this.#cutoff, this.#workLimit)) {
      const branch = this.#mostFractional();
      if (branch < 0) {
        this.#cutoff = this.#anyWillDo ? -Infinity : relaxation.bound() - SEAT_REWARD / 2;
        this.#called = [];
        for (let profile = 0; profile < columns; profile++) this.#called.push(Math.round(value[profile]));
        return;
      }
      if (depth * state.length > MOST_SAVED) {
        relaxation.work = Infinity;
        return;
      }
      this.#fixByPrice();
      const saved = (this.#saved[depth] ??= new Float64Array(state.length));
      saved.set(state);
      const floor = Math.floor(value[branch]);
      const upFirst = value[branch] - floor >= 0.5;
      if (upFirst) low[branch] = floor + 1;
      else high[branch] = floor;
      this.#explore(depth + 1);
      state.set(saved);
      if (upFirst) high[branch] = floor;
      else low[branch] = floor + 1;
    }
  }

  #mostFractional(): number {
    const { value, columns } = this.#relaxation;
    let furthest = 1e-6;
    let found = -1;
    for (let profile = 0; profile < columns; profile++) {
      const distance = Math.abs(value[profile] - Math.round(value[profile]));
      if (distance <= furthest) continue;
      furthest = distance;
      found = profile;
    }
    return found;
  }

  /** Settles each profile for which one person more or fewer would alone cost more than there is to gain. */
  #fixByPrice(): void {
    const { columns, columnVariable, price, value, low, high } = this.#relaxation;
    const room = this.#cutoff - this.#relaxation.bound();
    for (let column = 0; column < columns; column++) {
      const variable = columnVariable[column];
      if (variable < columns && Math.abs(price[column]) >= room)
        low[variable] = high[variable] = Math.round(value[variable]);
    }
  }
}
