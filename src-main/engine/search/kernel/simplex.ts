// The dual simplex method for the best replacement's relaxation, on a dense tableau. replacement/relaxation.ts states the
// program and fills it in. The numbers are doubles, and no sum depends on the lanes, so every processor agrees.
import { allocate } from './memory';

const TOLERANCE: f64 = 1e-7;
const TIE: f64 = 1e-13;
/** A row of the tableau is padded to this many bytes, which its loops take at a time. */
const STRIDE: usize = 32;

let rows: usize = 0;
let columns: usize = 0;
export let tableauRowBytes: usize = 0;

/** All that a solve changes lies between `tableau` and `slopes`, so that a branch can be saved at one stroke. */
export let tableau: usize = 0;
/** By column: how the cost changes as its variable rises, not counting that variable's own three pieces. */
export let columnPrices: usize = 0;
/** By variable. */
export let lows: usize = 0;
export let highs: usize = 0;
export let values: usize = 0;
/** As 32-bit numbers: the variable of each row (basic), and of each column (at one of its two limits). */
export let rowVariables: usize = 0;
export let columnVariables: usize = 0;
/** The piece that each row's variable is priced on: -1 below, 0 between, 1 above. */
let pieces: usize = 0;
/** The limit that each column's variable rests on: -1 low, 1 high. */
export let sides: usize = 0;
/** By variable: the cost of a seat outside its limits. */
export let slopes: usize = 0;
/** The columns that can end a step, as 32-bit numbers. */
let rivals: usize = 0;

let seatReward: f64 = 0;
/** Tableau entries touched since the start: a measure of work that is the same on every computer. */
let work: f64 = 0;

/** Forgets whatever the kernel held. */
export function prepareSimplex(rowCount: usize, columnCount: usize, reward: f64): void {
  heap.reset();
  rows = rowCount;
  columns = columnCount;
  seatReward = reward;
  tableauRowBytes = (8 * columns + STRIDE - 1) & ~(STRIDE - 1);
  const variables = rows + columns;
  tableau = allocate((rows + 1) * tableauRowBytes + 40 * variables + 4 * columns + 4);
  columnPrices = tableau + rows * tableauRowBytes;
  lows = columnPrices + tableauRowBytes;
  highs = lows + 8 * variables;
  values = highs + 8 * variables;
  rowVariables = values + 8 * variables;
  columnVariables = rowVariables + 4 * rows;
  pieces = rowVariables + 4 * variables;
  sides = pieces + 4 * rows;
  slopes = pieces + 4 * variables;
  rivals = slopes + 8 * variables;
}

function real(list: usize, at: usize): f64 {
  return load<f64>(list + 8 * at);
}

function whole(list: usize, at: usize): i32 {
  return load<i32>(list + 4 * at);
}

function setWhole(list: usize, at: usize, value: i32): void {
  store<i32>(list + 4 * at, value);
}

function add(list: usize, at: usize, change: f64): void {
  store<f64>(list + 8 * at, real(list, at) + change);
}

function limitOf(variable: usize, side: i32): f64 {
  return real(side < 0 ? lows : highs, variable);
}

function addRow(to: usize, from: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  for (const end = to + tableauRowBytes; to < end; to += STRIDE, from += STRIDE) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(from))));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(factors, v128.load(from, 16))), 16);
  }
}

function shift(column: usize, change: f64): void {
  if (change == 0) return;
  const list = values;
  const next = tableauRowBytes;
  add(list, whole(columnVariables, column), change);
  for (let at = rowVariables, end = columnVariables, entry = tableau + 8 * column; at < end; at += 4, entry += next)
    add(list, load<i32>(at), change * load<f64>(entry));
}

function rest(column: usize, side: i32): void {
  const variable = whole(columnVariables, column);
  setWhole(sides, column, side);
  shift(column, limitOf(variable, side) - real(values, variable));
}

function pivot(pivotRow: usize, column: usize): void {
  const next = tableauRowBytes;
  const inverse = 1 / real(pivotRow, column);
  const factors = f64x2.splat(-inverse);
  for (let at = pivotRow; at < pivotRow + next; at += 16) v128.store(at, f64x2.mul(v128.load(at), factors));
  store<f64>(pivotRow + 8 * column, inverse);
  for (let row = tableau, end = columnPrices; row < end; row += next) {
    const factor = real(row, column);
    if (row == pivotRow || abs(factor) < 1e-12) continue;
    store<f64>(row + 8 * column, 0);
    addRow(row, pivotRow, factor);
  }
}

/** Once the head counts are in `values`: every short group is priced as short, and everyone called whom those prices favour. */
export function beginSimplex(): void {
  work = 0;
  for (let row: usize = 0; row < rows - 1; row++) {
    const variable = columns + row;
    const heads = real(values, variable);
    const piece = heads < real(lows, variable) ? -1 : i32(heads > real(highs, variable));
    setWhole(pieces, row, piece);
    if (piece != 0) addRow(columnPrices, tableau + row * tableauRowBytes, piece * real(slopes, variable));
  }
  for (let column: usize = 0; column < columns; column++) if (real(columnPrices, column) < 0) rest(column, 1);
}

export function simplexWork(): f64 {
  return work;
}

/** The cost at the current prices. It never exceeds the optimum, and is the optimum once `solveSimplex` says so. */
export function simplexBound(): f64 {
  let cost = -seatReward * real(values, columns + rows - 1);
  for (let row: usize = 0; row < rows; row++) {
    const piece = whole(pieces, row);
    if (piece == 0) continue;
    const variable = whole(rowVariables, row);
    cost += real(slopes, variable) * (piece * (real(values, variable) - limitOf(variable, piece)));
  }
  return cost;
}

/** Whether the column's price holds it to its limit whatever this row's price does. It does not branch. */
function isHeld(entries: usize, column: usize, direction: i32): i32 {
  const rate = real(entries, column) * (direction * whole(sides, column));
  const variable = whole(columnVariables, column);
  const isStuck = i32(rate < 0) | i32(real(lows, variable) == real(highs, variable));
  return i32(abs(rate) < TOLERANCE) | (i32(real(slopes, variable) == Infinity) & isStuck);
}

/** Raises (or, with direction -1, lowers) a row's price until its variable is back on the piece it is priced on. */
function step(row: usize, direction: i32): bool {
  const variable = whole(rowVariables, row);
  const piece = whole(pieces, row);
  const side = piece == 0 ? direction : piece;
  const limit = limitOf(variable, side);
  const entries = tableau + row * tableauRowBytes;
  let moved: f64 = 0;
  work += f64(rows * columns);
  let last = rivals;
  for (let column: usize = 0, end = columns; column < end; column++) {
    store<usize>(last, column);
    last += 4 - 4 * isHeld(entries, column, direction);
  }
  while (true) {
    // The first column whose price stops justifying the limit that it rests on.
    let length = real(slopes, variable) - moved;
    let entering: usize = 0;
    let largest: f64 = Infinity;
    let inwards = false;
    for (let next = rivals; next < last; next += 4) {
      const column = load<usize>(next);
      const rests = f64(whole(sides, column));
      const rate = direction * real(entries, column) * rests;
      const size = abs(rate);
      const held = -rests * real(columnPrices, column);
      const ratio = (rate > 0 ? held : real(slopes, whole(columnVariables, column)) - held) / size;
      if (ratio >= length + TIE || !(ratio < length - TIE || size > largest)) continue;
      length = ratio;
      entering = column;
      largest = size;
      inwards = rate > 0;
    }
    if (length == Infinity) return false;
    if (length > 0) {
      addRow(columnPrices, entries, direction * length);
      moved += length;
    }
    if (largest == Infinity) {
      setWhole(pieces, row, piece + direction);
      return true;
    }
    const other = whole(columnVariables, entering);
    const excess = direction * (real(values, variable) - limit);
    if (inwards && excess > largest * (real(highs, other) - real(lows, other)) + TOLERANCE) {
      rest(entering, -whole(sides, entering));
      continue;
    }
    shift(entering, (limit - real(values, variable)) / real(entries, entering));
    store<f64>(values + 8 * variable, limit);
    store<f64>(columnPrices + 8 * entering, -(piece == 0 ? 0 : piece * real(slopes, variable)) - direction * moved);
    setWhole(pieces, row, inwards ? 0 : whole(sides, entering));
    setWhole(sides, entering, side);
    setWhole(rowVariables, row, other);
    setWhole(columnVariables, entering, variable);
    pivot(entries, entering);
    return true;
  }
}

/** False if the cost cannot be below `cutoff`, or once `workLimit` is passed. */
export function solveSimplex(cutoff: f64, workLimit: f64): bool {
  while (simplexBound() < cutoff && work <= workLimit) {
    let worst = TOLERANCE;
    let leaving: usize = 0;
    let direction = 0;
    for (let row: usize = 0; row < rows; row++) {
      const variable = whole(rowVariables, row);
      const piece = whole(pieces, row);
      const over = piece > 0 ? 0 : real(values, variable) - limitOf(variable, piece);
      const under = piece < 0 ? 0 : limitOf(variable, piece - 1) - real(values, variable);
      if (over <= worst && under <= worst) continue;
      worst = over > under ? over : under;
      direction = over > under ? 1 : -1;
      leaving = row;
    }
    if (direction == 0) return true;
    if (!step(leaving, direction)) return false;
  }
  return false;
}
