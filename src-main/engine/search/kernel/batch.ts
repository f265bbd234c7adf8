// Sixteen rows side by side, a row to a lane. Work on them has no branch that depends on a scenario, and no sum across
// lanes, which are what take the time in a single row. A line is one number of each row: two vectors.
import {
  allocate,
  charge,
  features,
  groupBytes,
  lucks,
  luckAt,
  maximums,
  minimums,
  occupied,
  rowBytes,
  slotBytes,
  slotCount,
  slotGroups,
  slotRisks,
  VECTOR,
  weights,
} from './memory';

export const LANES: usize = 16;
export const LINE: usize = 2 * LANES;

/** The addresses of the rows. */
export let laneRows: usize = 0;
/** A line for each word of a row, which lies at `LANES` times that word's offset. */
export let lines: usize = 0;
/** By group, two lines: the cost of one head more, and of one fewer. */
export let priceLines: usize = 0;
/** By slot, a card of three lines: the cost of calling it or of sending it home, whether it is called, and its number plus 1. */
export const CARD: usize = 3 * LINE;
export let cards: usize = 0;
/** By feature, for the slot last priced: what a swap within its group does not pay. */
export let bendLines: usize = 0;
let luckLines: usize = 0;
let laneLucks: usize = 0;

export function prepareBatch(): void {
  laneRows = allocate(4 * LANES);
  laneLucks = allocate(4 * LANES);
  lines = allocate(LANES * rowBytes);
  priceLines = allocate(LINE * groupBytes);
  cards = allocate(CARD * slotCount);
  for (let slot: usize = 0; slot < slotCount; slot++) {
    for (let at: usize = 0; at < LINE; at += 2) store<u16>(cards + CARD * slot + at, slot + 1, 2 * LINE);
  }
  luckLines = allocate(LANES * slotBytes);
  bendLines = allocate(LINE * features);
}

function low(one: v128, other: v128): v128 {
  return i16x8.shuffle(one, other, 0, 8, 1, 9, 2, 10, 3, 11);
}

function high(one: v128, other: v128): v128 {
  return i16x8.shuffle(one, other, 4, 12, 5, 13, 6, 14, 7, 15);
}

function lowPairs(one: v128, other: v128): v128 {
  return i32x4.shuffle(one, other, 0, 4, 1, 5);
}

function highPairs(one: v128, other: v128): v128 {
  return i32x4.shuffle(one, other, 2, 6, 3, 7);
}

function storeTwo(line: usize, one: v128, other: v128): void {
  v128.store(line, i64x2.shuffle(one, other, 0, 2));
  v128.store(line, i64x2.shuffle(one, other, 1, 3), LINE);
}

/** Makes lines of the first `bytes` at each of sixteen addresses. */
function transpose(to: usize, addresses: usize, bytes: usize): void {
  for (let half: usize = 0; half < LINE; half += VECTOR) {
    const from = addresses + 2 * half;
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const a = v128.load(load<usize>(from) + at);
      const b = v128.load(load<usize>(from, 4) + at);
      const c = v128.load(load<usize>(from, 8) + at);
      const d = v128.load(load<usize>(from, 12) + at);
      const e = v128.load(load<usize>(from, 16) + at);
      const f = v128.load(load<usize>(from, 20) + at);
      const g = v128.load(load<usize>(from, 24) + at);
      const h = v128.load(load<usize>(from, 28) + at);
      const line = to + LANES * at + half;
      storeTwo(line, lowPairs(low(a, b), low(c, d)), lowPairs(low(e, f), low(g, h)));
      storeTwo(line + 2 * LINE, highPairs(low(a, b), low(c, d)), highPairs(low(e, f), low(g, h)));
      storeTwo(line + 4 * LINE, lowPairs(high(a, b), high(c, d)), lowPairs(high(e, f), high(g, h)));
      storeTwo(line + 6 * LINE, highPairs(high(a, b), high(c, d)), highPairs(high(e, f), high(g, h)));
    }
  }
}

function priceGroups(): void {
  const one = i16x8.splat(1);
  const from = lines;
  const to = priceLines;
  const lows = minimums;
  const highs = maximums;
  const costs = weights;
  for (let group: usize = 0, end = groupBytes; group < end; group += 2) {
    const min = v128.load16_splat(lows + group);
    const max = v128.load16_splat(highs + group);
    const weight = v128.load16_splat(costs + group);
    const line = to + LINE * group;
    const a = v128.load(from + LANES * group);
    const b = v128.load(from + LANES * group, VECTOR);
    const belowMax = i16x8.sub(max, one);
    v128.store(line, i16x8.mul(weight, i16x8.sub(i16x8.gt_s(min, a), i16x8.gt_s(a, belowMax))));
    v128.store(line, i16x8.mul(weight, i16x8.sub(i16x8.gt_s(min, b), i16x8.gt_s(b, belowMax))), VECTOR);
    const aboveMin = i16x8.add(min, one);
    v128.store(line, i16x8.mul(weight, i16x8.sub(i16x8.gt_s(a, max), i16x8.gt_s(aboveMin, a))), LINE);
    v128.store(line, i16x8.mul(weight, i16x8.sub(i16x8.gt_s(b, max), i16x8.gt_s(aboveMin, b))), LINE + VECTOR);
  }
}

/** Takes in the rows listed from `first`, and prices their groups. Lanes past `end` repeat the last row. */
export function loadBatch(first: usize, end: usize): void {
  const rows = laneRows;
  for (let at: usize = 0; at < 4 * LANES; at += 4) store<usize>(rows + at, load<usize>(min(first + at, end - 4)));
  charge(300 + 10 * rowBytes + slotCount * (10 + 3 * features));
  transpose(lines, rows, rowBytes);
  priceGroups();
  if (lucks == 0) return;
  for (let at: usize = 0; at < 4 * LANES; at += 4)
    store<usize>(laneLucks + at, load<usize>(load<usize>(rows + at) + luckAt));
  transpose(luckLines, laneLucks, slotBytes);
}

export function calledLine(slot: usize): usize {
  return lines + LANES * groupBytes + LINE * slot;
}

/** Fills in a slot's card, and `bendLines`. Where it cannot move, the cost outweighs any gain. */
export function priceSlot(slot: usize): void {
  let upA = i16x8.splat(0);
  let upB = upA;
  let downA = upA;
  let downB = upA;
  const prices = priceLines;
  let next = slotGroups + 2 * slot * features;
  for (let bend = bendLines, last = next + 2 * features; next < last; next += 2, bend += LINE) {
    const line = prices + LINE * <usize>load<u16>(next);
    const moreA = v128.load(line);
    const moreB = v128.load(line, VECTOR);
    const fewerA = v128.load(line, LINE);
    const fewerB = v128.load(line, LINE + VECTOR);
    upA = i16x8.add(upA, moreA);
    upB = i16x8.add(upB, moreB);
    downA = i16x8.add(downA, fewerA);
    downB = i16x8.add(downB, fewerB);
    v128.store(bend, i16x8.add(moreA, fewerA));
    v128.store(bend, i16x8.add(moreB, fewerB), VECTOR);
  }
  const called = calledLine(slot);
  let a = v128.bitselect(downA, upA, v128.load(called));
  let b = v128.bitselect(downB, upB, v128.load(called, VECTOR));
  if (load<i16>(occupied + 2 * slot) == 0) a = b = i16x8.splat(i16.MAX_VALUE);
  else if (lucks != 0) {
    const risk = v128.load16_splat(slotRisks + 2 * slot);
    const barred = i16x8.splat(i16.MAX_VALUE);
    a = v128.bitselect(a, barred, i16x8.ge_u(v128.load(luckLines + LINE * slot), risk));
    b = v128.bitselect(b, barred, i16x8.ge_u(v128.load(luckLines + LINE * slot, VECTOR), risk));
  }
  const card = cards + CARD * slot;
  v128.store(card, a);
  v128.store(card, b, VECTOR);
  v128.store(card, v128.load(called), LINE);
  v128.store(card, v128.load(called, VECTOR), LINE + VECTOR);
}
