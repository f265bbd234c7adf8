import { weightOf } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import type { Vacancy } from '../scenarios.ts';

/** The reward for a filled seat. It is too small to outweigh any deviation, so it only breaks ties. */
export const SEAT_REWARD = 1e-8;

const TOLERANCE = 1e-7;

/** How one vacancy's problem differs from the usual one. */
export interface Variation {
  /** By profile: how many can be called this time. */
  available?: readonly number[];
  /** By group: seats that may lie outside its quota at no cost. Any replacement within these will then do. */
  leeway?: readonly number[];
}

/**
 * The linear relaxation of the best replacement, solved by the dual simplex method on a dense tableau.
 *
 * The variables are how many to call of each profile, each group's head count, and the seats filled. Each has a
 * convex cost in three pieces: `below` a seat under `low`, nothing between `low` and `high`, and `above` a seat over
 * `high`. A hard limit is an infinite slope. So no slack variables are needed, and the tableau has only one row for
 * each group and one column for each profile.
 */
export class Relaxation {
  readonly rows: number;
  readonly columns: number;
  /** Everything that a solve changes, in one block, so that a branch can be saved and restored at one stroke. */
  readonly state: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly value: Float64Array;
  /** For each column: how the cost changes as its variable rises, not counting that variable's own three pieces. */
  readonly price: Float64Array;
  /** The variable of each row (basic), and of each column (at one of its two limits). */
  readonly rowVariable: Int32Array;
  readonly columnVariable: Int32Array;
  /** Tableau entries touched since the last reset: a measure of work that is the same on every computer. */
  work = 0;

  /** The piece that each row's variable is priced on: -1 below, 0 between, 1 above. */
  readonly #piece: Int32Array;
  /** The limit that each column's variable rests on: -1 low, 1 high. */
  readonly #side: Int32Array;
  readonly #tableau: Float64Array;
  readonly #slope: Float64Array;
  readonly #start: Float64Array;

  constructor(quotas: readonly Quota[], profiles: readonly Profile[], available: readonly number[]) {
    const rows = (this.rows = quotas.length + 1);
    const columns = (this.columns = profiles.length);
    const variables = rows + columns;
    this.state = new Float64Array(rows * columns + 4 * variables + columns);
    let used = 0;
    const numbers = (length: number): Float64Array => this.state.subarray(used, (used += length));
    this.#tableau = numbers(rows * columns);
    this.low = numbers(variables);
    this.high = numbers(variables);
    this.value = numbers(variables);
    this.price = numbers(columns);
    const whole = new Int32Array(this.state.buffer, 8 * used);
    this.rowVariable = whole.subarray(0, rows);
    this.columnVariable = whole.subarray(rows, variables);
    this.#piece = whole.subarray(variables, variables + rows);
    this.#side = whole.subarray(variables + rows);

    this.#slope = new Float64Array(variables).fill(Infinity);
    profiles.forEach((profile, column) => {
      for (const row of [...profile, rows - 1]) this.#tableau[row * columns + column] = 1;
      this.columnVariable[column] = column;
      this.high[column] = available[column];
      this.price[column] = -SEAT_REWARD;
      this.#side[column] = -1;
    });
    for (let row = 0; row < rows; row++) this.rowVariable[row] = columns + row;
    quotas.forEach((quota, row) => {
      this.low[columns + row] = quota.min;
      this.high[columns + row] = quota.max;
      this.#slope[columns + row] = weightOf(quota);
    });
    this.#start = this.state.slice();
  }

  /** Starts on a vacancy, with every short group priced as short and everyone called whom those prices favour. */
  reset({ heads, seats }: Vacancy, { available, leeway }: Variation): void {
    const { rows, columns, value, low, high, price } = this;
    this.state.set(this.#start);
    this.work = 0;
    high[columns + rows - 1] = seats;
    if (available) high.set(available);
    leeway?.forEach((seats, row) => {
      low[columns + row] -= seats;
      high[columns + row] += seats;
    });
    for (let row = 0; row < rows - 1; row++) {
      const variable = columns + row;
      value[variable] = heads[row];
      const piece = heads[row] < low[variable] ? -1 : heads[row] > high[variable] ? 1 : 0;
      this.#piece[row] = piece;
      if (piece !== 0) this.#reprice(row, piece * this.#slope[variable]);
    }
    for (let column = 0; column < columns; column++) if (price[column] < 0) this.#rest(column, 1);
  }

  /** The cost at the current prices. It never exceeds the optimum, and is the optimum once `solve` says so. */
  bound(): number {
    const { rows, columns, value, rowVariable } = this;
    let cost = -SEAT_REWARD * value[columns + rows - 1];
    for (let row = 0; row < rows; row++) {
      const piece = this.#piece[row];
      if (piece === 0) continue;
      const variable = rowVariable[row];
      cost +=
        this.#slope[variable] *
        (piece < 0 ? this.low[variable] - value[variable] : value[variable] - this.high[variable]);
    }
    return cost;
  }

  /** False if the cost cannot be below `cutoff`, or once `workLimit` is passed. */
  solve(cutoff: number, workLimit: number): boolean {
    const { rows, value, low, high, rowVariable } = this;
    while (this.bound() < cutoff && this.work <= workLimit) {
      let worst = TOLERANCE;
      let leaving = -1;
      let direction = 0;
      for (let row = 0; row < rows; row++) {
        const variable = rowVariable[row];
        const piece = this.#piece[row];
        const over = piece > 0 ? 0 : value[variable] - (piece < 0 ? low[variable] : high[variable]);
        const under = piece < 0 ? 0 : (piece > 0 ? high[variable] : low[variable]) - value[variable];
        if (over <= worst && under <= worst) continue;
        worst = over > under ? over : under;
        direction = over > under ? 1 : -1;
        leaving = row;
      }
      if (leaving < 0) return true;
      if (!this.#step(leaving, direction)) return false;
    }
    return false;
  }

  /** Raises (or, with direction -1, lowers) a row's price until its variable is back on the piece it is priced on. */
  #step(row: number, direction: number): boolean {
    const { columns, value, price, columnVariable } = this;
    const [tableau, sides, slopes] = [this.#tableau, this.#side, this.#slope];
    const variable = this.rowVariable[row];
    const piece = this.#piece[row];
    const side = piece === 0 ? direction : piece;
    const limit = side < 0 ? this.low[variable] : this.high[variable];
    const start = row * columns;
    let moved = 0;
    this.work += this.rows * columns;
    for (;;) {
      // The first column whose price stops justifying the limit that it rests on.
      let step = slopes[variable] - moved;
      let entering = -1;
      let largest = Infinity;
      let inwards = false;
      for (let column = 0; column < columns; column++) {
        const rate = direction * tableau[start + column] * sides[column];
        const size = Math.abs(rate);
        if (size < TOLERANCE) continue;
        const other = columnVariable[column];
        if (slopes[other] === Infinity && (rate < 0 || this.low[other] === this.high[other])) continue;
        const held = -sides[column] * price[column];
        const ratio = (rate > 0 ? held : slopes[other] - held) / size;
        if (ratio < step - 1e-13 || (ratio < step + 1e-13 && size > largest)) {
          step = ratio;
          entering = column;
          largest = size;
          inwards = rate > 0;
        }
      }
      if (step === Infinity) return false;
      if (step > 0) {
        this.#reprice(row, direction * step);
        moved += step;
      }
      if (entering < 0) {
        this.#piece[row] += direction;
        return true;
      }
      const other = columnVariable[entering];
      const excess = direction * (value[variable] - limit);
      if (inwards && excess > largest * (this.high[other] - this.low[other]) + TOLERANCE) {
        this.#rest(entering, -sides[entering]);
        continue;
      }
      this.#shift(entering, (limit - value[variable]) / tableau[start + entering]);
      value[variable] = limit;
      price[entering] = -(piece === 0 ? 0 : piece * slopes[variable]) - direction * moved;
      this.#piece[row] = inwards ? 0 : sides[entering];
      sides[entering] = side;
      this.rowVariable[row] = other;
      columnVariable[entering] = variable;
      this.#pivot(row, entering);
      return true;
    }
  }

  #reprice(row: number, change: number): void {
    const { columns, price } = this;
    const tableau = this.#tableau;
    for (let column = 0, at = row * columns; column < columns; column++) price[column] += change * tableau[at++];
  }

  #rest(column: number, side: number): void {
    const variable = this.columnVariable[column];
    this.#side[column] = side;
    this.#shift(column, (side < 0 ? this.low[variable] : this.high[variable]) - this.value[variable]);
  }

  #shift(column: number, change: number): void {
    if (change === 0) return;
    const { rows, columns, value, rowVariable } = this;
    const tableau = this.#tableau;
    value[this.columnVariable[column]] += change;
    for (let row = 0; row < rows; row++) value[rowVariable[row]] += change * tableau[row * columns + column];
  }

  #pivot(pivotRow: number, pivotColumn: number): void {
    const { rows, columns } = this;
    const tableau = this.#tableau;
    const start = pivotRow * columns;
    const inverse = 1 / tableau[start + pivotColumn];
    for (let column = 0; column < columns; column++) tableau[start + column] *= -inverse;
    tableau[start + pivotColumn] = inverse;
    for (let row = 0; row < rows; row++) {
      const at = row * columns;
      const factor = tableau[at + pivotColumn];
      if (row === pivotRow || Math.abs(factor) < 1e-12) continue;
      tableau[at + pivotColumn] = 0;
      for (let column = 0; column < columns; column++) tableau[at + column] += factor * tableau[start + column];
    }
  }
}
