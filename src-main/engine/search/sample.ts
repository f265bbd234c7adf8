import { seatedSlots, standbyRisk } from '../choice-problem.ts';
import type { Aim, Places } from '../choice-problem.ts';
import { percentile, TAIL } from '../statistics.ts';
import { loadKernel } from './kernel-loader.ts';
import type { Kernel, Stretch } from './kernel-loader.ts';

/** Slots, each with the class that is to take it. */
export type Move = readonly (readonly [slot: number, candidate: number])[];

/**
 * How a move's scenarios are repaired. `quick` shares most of the work among all who try for a slot, and finds a little
 * less than `plain` where there are many alternates to choose from. `close` is all but exact, and many times slower.
 */
export type Repairs = 'quick' | 'plain' | 'close';

/** The scenarios that a move is tried on before it can first be given up. */
const FIRST_HEAT = 32;

/** It takes this many times as many where a move tells in few scenarios: one of a seat, or one judged by the tail. */
const LONG_HEAT = 8;

/** A screening for the tail looks at this share of the scenarios, the costliest. */
const NEAR_TAIL = 2 * TAIL;

/**
 * With no more swaps to choose from than this, each is judged by its own worst tenth. A small assembly's costs take few
 * values, so the best swap can look bad from the threshold of the set that it leaves.
 */
const FEW_SWAPS = 300;

/**
 * A set on a sample of scenarios. Each scenario keeps a good replacement, which is repaired after a move rather than
 * solved again, so costs here guide the search and are never shown.
 */
export class Sample {
  readonly size: number;
  /** The class in each slot. */
  readonly set: number[];
  /** The objective over the scenarios, with this set and without its alternates. */
  cost: number;
  readonly costWithout: number;
  readonly #kernel: Kernel;
  readonly #problem: Places & Aim;
  readonly #seated: number;
  readonly #tailWeight: number;
  readonly #gains: Int32Array;
  readonly #repairs: Repairs;
  #nearTail = 0;

  /** It takes the kernel over from any earlier sample. */
  constructor(kernel: Kernel, problem: Places & Aim, set: readonly number[], stretch: Stretch, repairs: Repairs) {
    loadKernel(kernel, problem, set.length, stretch);
    this.#kernel = kernel;
    const seated = (this.#seated = seatedSlots(problem));
    this.size = stretch.vacancies.length;
    this.set = [...set];
    this.#problem = problem;
    this.#repairs = repairs;
    // The worst tenth of a binary loss rises and falls with its mean.
    this.#tailWeight = problem.measure === 'binary' ? 0 : (problem.tailWeight ?? 0);
    this.#gains = new Int32Array(kernel.memory.buffer, kernel.gains.value, problem.classes.length);
    set.slice(0, seated).forEach((chosen, slot) => kernel.enrol(slot, chosen));
    kernel.repairAll(false);
    this.costWithout = this.#measure();
    set.slice(seated).forEach((chosen, slot) => kernel.seat(slot, chosen));
    kernel.repairAll(repairs === 'close');
    this.cost = this.#measure();
  }

  /** The work done so far, in about the processor cycles that it takes. */
  get cycles(): number {
    return this.#kernel.meter.value;
  }

  /** By scenario. */
  costs(): Float64Array {
    const kernel = this.#kernel;
    const numbers = new Int32Array(kernel.memory.buffer, kernel.rows.value + kernel.costAt.value);
    const step = kernel.rowBytes.value / 4;
    return new Float64Array(this.size).map((_, scenario) => numbers[scenario * step]);
  }

  /** Moves the tail's threshold to where it now lies. Until the next time, moves are judged a little harshly. */
  #measure(): number {
    const [kernel, weight] = [this.#kernel, this.#tailWeight];
    if (weight === 0) return kernel.total() / this.size;
    const costs = this.costs().sort();
    const threshold = percentile(costs, 1 - TAIL);
    this.#nearTail = percentile(costs, 1 - NEAR_TAIL);
    kernel.weighTail(1 - weight, weight / TAIL, threshold);
    return kernel.total() / this.size + weight * threshold;
  }

  /**
   * A quick estimate of what each class would gain in the slot, on a multiple of 32 scenarios; the next call overwrites
   * it. A `hopeful` one ignores the groups that an alternate would overfill, as if others could always make room. It
   * finds the people with several rare values, who are only of use together with others. A `settled` one lets the
   * others adjust to the empty slot first, and so finds people who are unlike its holder.
   */
  screen(slot: number, first: number, count: number, hopeful: boolean, settled = false): Int32Array {
    const [kernel, gains, problem] = [this.#kernel, this.#gains, this.#problem];
    const floor = first < this.#tailWeight * this.size ? this.#nearTail : 0;
    if (slot >= this.#seated) {
      kernel.screen(slot - this.#seated, first, count, floor, hopeful, settled);
      if (kernel.lucks.value === 0) return gains;
      for (let chosen = 0; chosen < gains.length; chosen++) gains[chosen] *= 1 - standbyRisk(problem, chosen);
      return gains;
    }
    kernel.screenSeat(slot, this.set[slot], first, count, floor);
    const prices = new Int32Array(kernel.memory.buffer, kernel.headPrices.value, problem.quotas.length);
    for (let chosen = 0; chosen < gains.length; chosen++) {
      const { profile, probability } = problem.classes[chosen];
      let price = 0;
      for (let feature = 0; feature < profile.length; feature++) price += prices[profile[feature]];
      gains[chosen] = -(1 - probability) * price;
    }
    return gains;
  }

  #try(move: Move, first: number, count: number): number {
    const [kernel, seated] = [this.#kernel, this.#seated];
    const [[only, newcomer]] = move;
    if (move.length === 1 && only >= seated && this.#repairs === 'quick')
      return kernel.trySwap(only - seated, this.set[only], newcomer, first, count);
    let sameAlternates = true;
    kernel.beginTrial(first, count);
    for (const [slot, candidate] of move) {
      if (slot < seated) {
        kernel.reseat(slot, this.set[slot], candidate);
        continue;
      }
      sameAlternates = false;
      kernel.dismiss(slot - seated);
      kernel.seat(slot - seated, candidate);
    }
    const change = kernel.endTrial(this.#repairs === 'close', sameAlternates);
    for (const [slot] of move) if (slot >= seated) kernel.seat(slot - seated, this.set[slot]);
    return change;
  }

  /**
   * Makes the move if it changes the cost by less than `tolerance`. It is tried on ever more scenarios from `first` on,
   * and given up once it is `doubt` standard errors behind. `noise` times the usual number come first. Returns how many
   * scenarios that took.
   */
  race(move: Move, first: number, tolerance: number, doubt: number, noise = 1): number {
    if (this.#tailWeight > 0 && this.set.length * this.#gains.length <= FEW_SWAPS) return this.#judge(move, tolerance);
    const kernel = this.#kernel;
    const least = FIRST_HEAT * (move[0][0] < this.#seated || this.#tailWeight > 0.5 ? LONG_HEAT : noise);
    let [tried, change, squares] = [0, 0, 0];
    while (tried < this.size) {
      const count = Math.min(Math.max(least, tried >> 1), this.size - tried);
      change += this.#try(move, (first + tried) % this.size, count);
      squares += kernel.squares.value;
      tried += count;
      const mean = change / tried;
      const error = Math.sqrt((Math.max(0, squares / tried - mean * mean) / tried) * (1 - tried / this.size));
      if (mean - doubt * error >= tolerance) return tried;
    }
    kernel.swapTrial();
    this.#make(move, this.#measure());
    return tried;
  }

  /** As `race`, on all scenarios and with the tail's threshold moved to suit. */
  #judge(move: Move, tolerance: number): number {
    this.#try(move, 0, this.size);
    this.#kernel.swapTrial();
    const cost = this.#measure();
    if (cost - this.cost < tolerance) this.#make(move, cost);
    else {
      this.#kernel.swapTrial();
      this.#measure();
    }
    return this.size;
  }

  #make(move: Move, cost: number): void {
    for (const [slot, candidate] of move) {
      this.set[slot] = candidate;
      if (slot >= this.#seated) this.#kernel.seat(slot - this.#seated, candidate);
    }
    this.cost = cost;
  }
}
