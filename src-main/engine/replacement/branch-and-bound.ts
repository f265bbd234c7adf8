import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';
import { Fitter } from './fitter.ts';
import { Relaxation, SEAT_REWARD } from './relaxation.ts';
import type { Solution, Variation } from './relaxation.ts';

/** Saved branches take at most this many numbers. */
const MOST_SAVED = 16_000_000;

/** Less than any seat outside a quota costs. */
const NO_DEVIATION = 1e-6;

/** Swapping people is tried before branching, this often for each group, where branching tends to take more work. */
const SWAPS = 12;
const WORTH_SWAPPING = 3e5;
/** With this many profiles, that goes without trying. */
const MANY_PROFILES = 200;
/** Branching that has taken this share of its work limit pauses for a longer try at swapping, and then starts again. */
const LONG = 1 / 64;
const MORE_SWAPS = 100;

/** Runs a short cut while it keeps working, and otherwise only now and then. */
function whileItPays(): <CostedSet>(attempt: () => CostedSet | null) => CostedSet | null {
  let credit = 2;
  return (attempt) => {
    if ((credit += 0.05) < 1) return null;
    const found = attempt();
    credit = Math.min(8, credit + (found ? 2 : -1));
    return found;
  };
}

/** Finds best replacements out of one list of profiles, for one vacancy after another. */
export class BranchAndBound {
  readonly #relaxation: Relaxation;
  readonly #workLimit: number;
  readonly #saved: Float64Array[] = [];
  readonly #profiles: readonly Profile[];
  readonly #quotas: readonly Quota[];
  readonly #available: readonly number[];
  readonly #restoring = whileItPays();
  readonly #matching = whileItPays();
  #built: Fitter | undefined;
  /** A running mean over the vacancies that were left to branching. */
  #usualWork: number;
  #called: number[] = [];
  #cutoff = Infinity;
  #anyWillDo = false;

  constructor(quotas: readonly Quota[], profiles: readonly Profile[], available: readonly number[], workLimit: number) {
    this.#relaxation = new Relaxation(quotas, profiles, available);
    this.#workLimit = workLimit;
    this.#quotas = quotas;
    this.#available = available;
    this.#profiles = profiles;
    this.#usualWork = profiles.length >= MANY_PROFILES ? 10 * WORTH_SWAPPING : 0;
  }

  /**
   * How many to call of each profile, or null if the work limit came before the proof. Given leeway, it is nobody if
   * no replacement keeps within that.
   */
  solve(vacancy: Vacancy, variation: Variation = {}): number[] | null {
    const swapping = this.#usualWork > WORTH_SWAPPING;
    const perfect = swapping && this.#restoring(() => this.#restoreAll(vacancy, variation, SWAPS));
    if (perfect) return perfect;
    const solution = this.#relaxation.reset(vacancy, variation);
    this.#anyWillDo = variation.leeway !== undefined;
    this.#cutoff = this.#anyWillDo ? NO_DEVIATION : Infinity;
    this.#called = [];
    const open = this.#relaxation.solve(this.#cutoff, this.#workLimit) && this.#mostFractional(solution) >= 0;
    const matched = swapping && open && this.#matching(() => this.#matchBound(vacancy, solution, SWAPS));
    if (matched) return matched;
    let done = this.#explore(solution, 0, LONG * this.#workLimit);
    this.#usualWork += (Math.min(this.#relaxation.work, 100 * WORTH_SWAPPING) - this.#usualWork) / 16;
    if (!done) {
      const swapped = this.#swapLonger(vacancy, variation);
      if (swapped) return swapped;
      done = this.#explore(solution, 0, this.#workLimit);
    }
    return done && this.#cutoff < Infinity ? this.#called : null;
  }

  /** It leaves the relaxation with no branch taken. */
  #swapLonger(vacancy: Vacancy, variation: Variation): number[] | null {
    const relaxation = this.#relaxation;
    const solution = relaxation.reset(vacancy, variation);
    if (!relaxation.solve(this.#cutoff, this.#workLimit)) return null;
    const perfect = relaxation.bound() < NO_DEVIATION && this.#restoreAll(vacancy, variation, MORE_SWAPS);
    return perfect || this.#matchBound(vacancy, solution, MORE_SWAPS);
  }

  get #fitter(): Fitter {
    return (this.#built ??= new Fitter(this.#quotas.length, this.#profiles));
  }

  /** A replacement that fills every seat and meets every quota cannot be beaten, so it needs no bound. */
  #restoreAll(
    { heads, seats }: Vacancy,
    { available = this.#available, leeway }: Variation,
    swaps: number,
  ): number[] | null {
    const min = this.#quotas.map((quota, group) => quota.min - (leeway?.[group] ?? 0));
    const max = this.#quotas.map((quota, group) => quota.max + (leeway?.[group] ?? 0));
    const none = new Int32Array(available.length);
    return this.#fitter.fit({ heads, seats, min, max, low: none, start: none, high: available }, swaps * min.length);
  }

  /** A replacement that is no further from any quota than the relaxation's, and fills as many seats, is a best one. */
  #matchBound({ heads }: Vacancy, solution: Solution, swaps: number): number[] | null {
    const { columns, rows } = this.#relaxation;
    const { value, columnVariable, price } = solution;
    const groups = this.#quotas.map((_, group) => columns + group);
    const min = groups.map((at) => Math.min(solution.low[at], Math.ceil(value[at] - 1e-6)));
    const max = groups.map((at) => Math.max(solution.high[at], Math.floor(value[at] + 1e-6)));
    const start = value.slice(0, columns).map((count) => Math.floor(count + 1e-6));
    const [low, high] = [solution.low.slice(0, columns), solution.high.slice(0, columns)];
    // Whatever has a price stays at its limit in every replacement that matches the bound.
    columnVariable.forEach((variable, column) => {
      if (Math.abs(price[column]) < NO_DEVIATION) return;
      if (variable < columns) low[variable] = high[variable] = start[variable];
      else if (variable < columns + rows - 1)
        min[variable - columns] = max[variable - columns] = Math.round(value[variable]);
    });
    const seats = Math.floor(value[columns + rows - 1] + 1e-6);
    return this.#fitter.fit({ heads, seats, min, max, low, high, start }, swaps * min.length);
  }

  /** False if it ran out of work or of room. */
  #explore(solution: Solution, depth: number, workLimit: number): boolean {
    const relaxation = this.#relaxation;
    const { state, value, low, high } = solution;
    while (relaxation.solve(this.#cutoff, workLimit)) {
      const branch = this.#mostFractional(solution);
      if (branch < 0) {
        this.#cutoff = this.#anyWillDo ? -Infinity : relaxation.bound() - SEAT_REWARD / 2;
        this.#called = [];
        for (let profile = 0; profile < relaxation.columns; profile++) this.#called.push(Math.round(value[profile]));
        return true;
      }
      if (depth * state.length > MOST_SAVED) return false;
      this.#fixByPrice(solution);
      const saved = (this.#saved[depth] ??= new Float64Array(state.length));
      saved.set(state);
      const floor = Math.floor(value[branch]);
      const upFirst = value[branch] - floor >= 0.5;
      if (upFirst) low[branch] = floor + 1;
      else high[branch] = floor;
      if (!this.#explore(solution, depth + 1, workLimit)) return false;
      state.set(saved);
      if (upFirst) high[branch] = floor;
      else low[branch] = floor + 1;
    }
    return relaxation.work <= workLimit;
  }

  #mostFractional({ value }: Solution): number {
    const { columns } = this.#relaxation;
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
  #fixByPrice({ columnVariable, price, value, low, high }: Solution): void {
    const { columns } = this.#relaxation;
    const room = this.#cutoff - this.#relaxation.bound();
    for (let column = 0; column < columns; column++) {
      const variable = columnVariable[column];
      if (variable < columns && Math.abs(price[column]) >= room)
        low[variable] = high[variable] = Math.round(value[variable]);
    }
  }
}
