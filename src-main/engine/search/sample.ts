import type { Measure } from '../../../src-shared/run.ts';
import { weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';

type Addresses = 'classGroups' | 'maximums' | 'minimums' | 'tableFeatures' | 'tables' | 'weights' | 'rows' | 'gains';

/** The exports of kernel/index.ts. */
interface Kernel extends Record<Addresses | 'rowBytes' | 'seatsAt' | 'squares', { value: number }> {
  memory: { buffer: ArrayBuffer };
  prepare(...sizes: [number, number, number, number, number, number, number]): void;
  seat(slot: number, chosen: number): void;
  repairAll(closely: boolean): number;
  trySwap(slot: number, holder: number, candidate: number, first: number, count: number, closely: boolean): number;
  keepSwap(slot: number, candidate: number): void;
  screen(slot: number, first: number, count: number, hopeful: boolean): void;
}

/** The most that one person can change a scenario's cost. Twice this fits in 16 bits. */
const PERSON_COST = 16_000;

/** Under the binary loss, missing any quota costs this much, which leaves the linear cost to break ties. */
const MISS_PENALTY = 2 ** 20;

/** The scenarios that a swap is tried on before it can first be given up. */
const FIRST_HEAT = 32;

export interface SampleInput {
  quotas: readonly Quota[];
  /** By class. */
  profiles: readonly Profile[];
  measure: Measure;
  /** Repair all but exactly, rather than quickly to within a percent or two. */
  closely: boolean;
}

function wholeWeights(quotas: readonly Quota[]): number[] {
  const byFeature = [...Map.groupBy(quotas, ({ feature }) => feature).values()];
  const heaviest = byFeature.reduce((sum, groups) => sum + Math.max(...groups.map(weightOf)), 0);
  return quotas.map((quota) => Math.ceil((PERSON_COST * weightOf(quota)) / heaviest));
}

/**
 * A set of alternates on a sample of scenarios. Each scenario keeps a good replacement, which is repaired after a swap
 * rather than solved again, so costs here guide the search and are never shown.
 */
export class Sample {
  readonly size: number;
  /** The class in each slot. */
  readonly set: number[];
  /** The mean over the scenarios, with this set and with no alternates. */
  cost: number;
  readonly costWithout: number;
  readonly #kernel: Kernel;
  readonly #gains: Int32Array;
  readonly #closely: boolean;

  constructor(
    code: WebAssembly.Module,
    { quotas, profiles, measure, closely }: SampleInput,
    set: readonly number[],
    scenarios: readonly Vacancy[],
  ) {
    const kernel = (this.#kernel = new WebAssembly.Instance(code).exports as Kernel);
    this.size = scenarios.length;
    this.set = [...set];
    this.#closely = closely;
    const tables = [...Map.groupBy(quotas.keys(), (group) => `${quotas[group].feature} ${group >> 3}`).values()];
    const penalty = measure === 'binary' ? MISS_PENALTY : 0;
    kernel.prepare(profiles[0].length, quotas.length, set.length, profiles.length, tables.length, this.size, penalty);

    const words = new Int16Array(kernel.memory.buffer);
    const write = (address: Addresses, values: number[]): void => words.set(values, kernel[address].value / 2);
    // No head count comes near the cap, so a quota above it steers the search in the same way.
    write(
      'minimums',
      quotas.map(({ min }) => Math.min(min, 10_000)),
    );
    write(
      'maximums',
      quotas.map(({ max }) => Math.min(max, 10_000)),
    );
    write('weights', wholeWeights(quotas));
    write(
      'classGroups',
      profiles.flat().map((group) => 2 * group),
    );
    write(
      'tables',
      tables.map(([group]) => 16 * (group >> 3)),
    );
    write(
      'tableFeatures',
      tables.map(([group]) => quotas[group].feature),
    );
    const [rows, rowBytes, seatsAt] = [kernel.rows.value, kernel.rowBytes.value, kernel.seatsAt.value];
    scenarios.forEach(({ heads, seats }, scenario) => {
      words.set(heads, (rows + scenario * rowBytes) / 2);
      words[(rows + scenario * rowBytes + seatsAt) / 2] = seats;
    });
    this.costWithout = kernel.repairAll(false) / this.size;
    set.forEach((chosen, slot) => kernel.seat(slot, chosen));
    this.cost = kernel.repairAll(closely) / this.size;
    this.#gains = new Int32Array(kernel.memory.buffer, kernel.gains.value, profiles.length);
  }

  /**
   * A quick estimate of what each class would gain in the slot, on a multiple of 32 scenarios; the next call overwrites
   * it. A `hopeful` one ignores the groups that a class would overfill, as if others could always make room. It finds
   * the people with several rare values, who are only of use together with others.
   */
  screen(slot: number, first: number, count: number, hopeful: boolean): Int32Array {
    this.#kernel.screen(slot, first, count, hopeful);
    return this.#gains;
  }

  /**
   * Makes the swap if it changes the mean cost by less than `tolerance`. It is tried on ever more scenarios from
   * `first` on, and given up once it is `doubt` standard errors behind. Returns how many scenarios that took.
   */
  race(slot: number, candidate: number, first: number, tolerance: number, doubt: number): number {
    const kernel = this.#kernel;
    let [tried, change, squares] = [0, 0, 0];
    while (tried < this.size) {
      const count = Math.min(Math.max(FIRST_HEAT, tried >> 1), this.size - tried);
      change += kernel.trySwap(slot, this.set[slot], candidate, (first + tried) % this.size, count, this.#closely);
      squares += kernel.squares.value;
      tried += count;
      const mean = change / tried;
      const error = Math.sqrt((Math.max(0, squares / tried - mean * mean) / tried) * (1 - tried / this.size));
      if (mean - doubt * error >= tolerance) return tried;
    }
    kernel.keepSwap(slot, candidate);
    this.set[slot] = candidate;
    this.cost += change / this.size;
    return tried;
  }
}
