import { weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { newKernel } from '../new-kernel.ts';
import type { Memory } from '../new-kernel.ts';
import type { Vacancy } from '../scenarios.ts';

/** The reward for a filled seat. It is too small to outweigh any deviation, so it only breaks ties. */
export const SEAT_REWARD = 1e-8;

/** How one vacancy's problem differs from the usual one. */
export interface Variation {
  /** By profile: how many can be called this time. */
  available?: readonly number[];
  /** By group: seats that may lie outside its quota at no cost. Any replacement within these will then do. */
  leeway?: readonly number[];
}

type Reals = 'tableau' | 'columnPrices' | 'lows' | 'highs' | 'values' | 'slopes';
type Wholes = 'rowVariables' | 'columnVariables' | 'sides';

/** The exports of search/kernel/simplex.ts. */
interface SimplexKernel extends Memory, Record<Reals | Wholes | 'tableauRowBytes', { value: number }> {
  prepareSimplex(rows: number, columns: number, seatReward: number): void;
  beginSimplex(): void;
  solveSimplex(cutoff: number, workLimit: number): number;
  simplexBound(): number;
  simplexWork(): number;
}

/** Windows on the kernel's memory. They hold until another relaxation is reset. */
export interface Solution {
  /** Everything that a solve changes, so that a branch can be saved and restored at one stroke. */
  state: Float64Array;
  /** By variable. */
  low: Float64Array;
  high: Float64Array;
  value: Float64Array;
  /** By column: its variable, which rests on a limit, and how the cost changes as that rises. */
  columnVariable: Int32Array;
  price: Float64Array;
}

/** A vacancy is solved without a pause, so one kernel serves all the relaxations of a process in turn. */
let shared: SimplexKernel | undefined;
let loaded: { relaxation: Relaxation; solution: Solution; start: Float64Array } | undefined;

/**
 * The linear relaxation of the best replacement.
 *
 * The variables are how many to call of each profile, each group's head count, and the seats filled. Each has a
 * convex cost in three pieces: `below` a seat under `low`, nothing between `low` and `high`, and `above` a seat over
 * `high`. A hard limit is an infinite slope. So no slack variables are needed, and the tableau has only one row for
 * each group and one column for each profile.
 */
export class Relaxation {
  readonly rows: number;
  readonly columns: number;
  readonly #quotas: readonly Quota[];
  readonly #profiles: readonly Profile[];
  readonly #available: readonly number[];
  readonly #kernel = (shared ??= newKernel<SimplexKernel>());

  constructor(quotas: readonly Quota[], profiles: readonly Profile[], available: readonly number[]) {
    this.rows = quotas.length + 1;
    this.columns = profiles.length;
    this.#quotas = quotas;
    this.#profiles = profiles;
    this.#available = available;
  }

  /** Tableau entries touched since the last reset: a measure of work that is the same on every computer. */
  get work(): number {
    return this.#kernel.simplexWork();
  }

  /** Starts on a vacancy. */
  reset({ heads, seats }: Vacancy, { available, leeway }: Variation): Solution {
    const { rows, columns } = this;
    if (loaded?.relaxation !== this) loaded = this.#load();
    const { state, low, high, value } = loaded.solution;
    state.set(loaded.start);
    high[columns + rows - 1] = seats;
    if (available) high.set(available);
    leeway?.forEach((seats, row) => {
      low[columns + row] -= seats;
      high[columns + row] += seats;
    });
    value.set(heads, columns);
    this.#kernel.beginSimplex();
    return loaded.solution;
  }

  /** The cost at the current prices. It never exceeds the optimum, and is the optimum once `solve` says so. */
  bound(): number {
    return this.#kernel.simplexBound();
  }

  /** False if the cost cannot be below `cutoff`, or once `workLimit` is passed. */
  solve(cutoff: number, workLimit: number): boolean {
    return this.#kernel.solveSimplex(cutoff, workLimit) !== 0;
  }

  #load(): NonNullable<typeof loaded> {
    const [kernel, { rows, columns }] = [this.#kernel, this];
    kernel.prepareSimplex(rows, columns, SEAT_REWARD);
    const { buffer } = kernel.memory;
    const reals = (name: Reals, length: number): Float64Array => new Float64Array(buffer, kernel[name].value, length);
    const wholes = (name: Wholes, length: number): Int32Array => new Int32Array(buffer, kernel[name].value, length);
    const state = reals('tableau', (kernel.slopes.value - kernel.tableau.value) / 8);
    const [low, high, value, slope] = (['lows', 'highs', 'values', 'slopes'] as const).map((name) =>
      reals(name, rows + columns),
    );
    const price = reals('columnPrices', columns).fill(-SEAT_REWARD);
    const columnVariable = wholes('columnVariables', columns);
    const width = kernel.tableauRowBytes.value / 8;
    this.#profiles.forEach((profile, column) => {
      for (const row of profile) state[row * width + column] = 1;
      state[(rows - 1) * width + column] = 1;
      columnVariable[column] = column;
    });
    high.set(this.#available);
    wholes('sides', columns).fill(-1);
    wholes('rowVariables', rows).set(Array.from({ length: rows }, (_, row) => columns + row));
    slope.fill(Infinity);
    this.#quotas.forEach((quota, row) => {
      low[columns + row] = quota.min;
      high[columns + row] = quota.max;
      slope[columns + row] = weightOf(quota);
    });
    return { relaxation: this, solution: { state, low, high, value, columnVariable, price }, start: state.slice() };
  }
}
