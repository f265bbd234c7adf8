// Work on a single row, with groups or slots in the lanes.
import {
  allocate,
  attend,
  charge,
  costAt,
  features,
  groupBytes,
  lookups,
  maximums,
  members,
  minimums,
  present,
  seatsAt,
  slotBytes,
  slotCount,
  slotGroups,
  slotMasks,
  tableCount,
  tables,
  VECTOR,
  weights,
} from './memory';

/** By group: the cost of one head more, of one fewer, and their sum, which a swap within the group does not pay. */
export let up: usize = 0;
let down: usize = 0;
let bend: usize = 0;
/** By slot: the cost of calling it, or of sending it home if it is called. */
let flips: usize = 0;
let listed: usize = 0;

/** The best change that `move` has seen: what it costs, its slot, and the other slot of a swap or else −1. */
let best: i16 = 0;
let first = -1;
let second = -1;
let lanes: usize = 0;

export function prepareRepair(): void {
  up = allocate(groupBytes);
  down = allocate(groupBytes);
  bend = allocate(groupBytes);
  flips = allocate(slotBytes + VECTOR);
  listed = allocate(slotBytes);
  lanes = allocate(VECTOR);
}

export function isCalled(row: usize, slot: usize): bool {
  return load<i16>(row + groupBytes + 2 * slot) != 0;
}

export function toggle(row: usize, slot: usize): void {
  const called = <i32>load<i16>(row + groupBytes + 2 * slot);
  const step = called | 1;
  store<i16>(row + groupBytes + 2 * slot, ~called);
  store<i32>(row + seatsAt, load<i32>(row + seatsAt) - step);
  const steps = i16x8.splat(<i16>step);
  const mask = slotMasks + slot * groupBytes;
  for (let at: usize = 0, end = groupBytes; at < end; at += VECTOR) {
    v128.store(row + at, i16x8.add(v128.load(row + at), v128.and(steps, v128.load(mask + at))));
  }
}

export function recost(row: usize): void {
  let cost = i32x4.splat(0);
  for (let at: usize = 0; at < groupBytes; at += VECTOR) {
    const heads = v128.load(row + at);
    const outside = i16x8.max_s(
      i16x8.sub_sat_u(v128.load(minimums + at), heads),
      i16x8.sub(heads, v128.load(maximums + at)),
    );
    cost = i32x4.add(cost, i32x4.dot_i16x8_s(v128.load(weights + at), outside));
  }
  store<i32>(row + costAt, sum(cost));
}

/** Works out the row's cost, and the price of a head more or fewer in each group. */
export function price(row: usize): void {
  let cost = i32x4.splat(0);
  for (let at: usize = 0; at < groupBytes; at += VECTOR) {
    const heads = v128.load(row + at);
    const weight = v128.load(weights + at);
    const lacking = i16x8.sub(v128.load(minimums + at), heads);
    const surplus = i16x8.sub(heads, v128.load(maximums + at));
    const none = i16x8.splat(0);
    cost = i32x4.add(cost, i32x4.dot_i16x8_s(weight, i16x8.max_s(none, i16x8.max_s(lacking, surplus))));
    const more = i16x8.sub(v128.and(weight, i16x8.ge_s(surplus, none)), v128.and(weight, i16x8.gt_s(lacking, none)));
    const fewer = i16x8.sub(v128.and(weight, i16x8.ge_s(lacking, none)), v128.and(weight, i16x8.gt_s(surplus, none)));
    v128.store(up + at, more);
    v128.store(down + at, fewer);
    v128.store(bend + at, i16x8.add(more, fewer));
  }
  store<i32>(row + costAt, sum(cost));
}

export function sum(lanes: v128): i32 {
  lanes = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(lanes, 0) + i32x4.extract_lane(lanes, 1);
}

function priceFlips(row: usize): void {
  // Globals are fetched anew on every turn of a loop.
  const ups = up;
  const downs = down;
  const last = tables + 2 * tableCount;
  let lookup = lookups;
  for (let at: usize = 0; at < slotBytes; at += VECTOR) {
    let calling = i16x8.splat(0);
    let sending = calling;
    for (let table = tables; table < last; table += 2, lookup += VECTOR) {
      const groups = <usize>load<u16>(table);
      const entries = v128.load(lookup);
      calling = i16x8.add(calling, i8x16.swizzle(v128.load(ups + groups), entries));
      sending = i16x8.add(sending, i8x16.swizzle(v128.load(downs + groups), entries));
    }
    v128.store(flips + at, v128.bitselect(sending, calling, v128.load(row + groupBytes + at)));
  }
}

export function least(costs: v128): i16 {
  costs = i16x8.min_s(costs, i32x4.shuffle(costs, costs, 2, 3, 0, 1));
  costs = i16x8.min_s(costs, i32x4.shuffle(costs, costs, 1, 0, 3, 2));
  return i16x8.extract_lane_s(i16x8.min_s(costs, i32x4.shr_u(costs, 16)), 0);
}

export function fewerAreCalled(row: usize): bool {
  let called = 0;
  for (let at: usize = 0; at < slotBytes; at += VECTOR)
    called += popcnt(i16x8.bitmask(v128.load(row + groupBytes + at)));
  return 2 * called < i32(slotCount);
}

/** Lists the present slots that are called (`side` all ones) or not (all zeros). Returns the end of the list. */
function listSlots(row: usize, side: v128): usize {
  let end = listed;
  for (let at: usize = 0; at < slotBytes; at += VECTOR) {
    const wanted = v128.andnot(v128.load(present + at), v128.xor(v128.load(row + groupBytes + at), side));
    for (let bits = i16x8.bitmask(wanted); bits != 0; bits &= bits - 1, end += 2) store<u16>(end, at / 2 + ctz(bits));
  }
  return end;
}

/** Notes the best change in one vector of slots: one slot alone, or its best swap with a partner of the listed `side`. */
function consider(row: usize, at: usize, side: v128, swaps: v128, partners: v128): void {
  const called = v128.load(row + groupBytes + at);
  const mayCall = i16x8.splat(-(<i16>(load<i32>(row + seatsAt) > 0)));
  const alone = v128.and(v128.load(flips + at), v128.or(called, mayCall));
  swaps = v128.and(swaps, v128.xor(called, side));
  const costs = v128.and(i16x8.min_s(alone, swaps), v128.load(present + at));
  if (!v128.any_true(i16x8.lt_s(costs, i16x8.splat(best)))) return;
  best = least(costs);
  const lane = <usize>ctz(i16x8.bitmask(i16x8.eq(costs, i16x8.splat(best))));
  v128.store(lanes, v128.or(partners, i16x8.ge_s(swaps, alone)));
  first = <i32>(at / 2 + lane);
  second = load<i16>(lanes + 2 * lane);
}

/** Makes the best single change to a priced row, and prices it again: a call, a sending home, or both. False if none helps. */
function move(row: usize): bool {
  priceFlips(row);
  // Swaps pair each slot of the smaller side with eight of the other side at once.
  const side = i16x8.splat(-i16(fewerAreCalled(row)));
  const end = listSlots(row, side);
  charge(200 + ((end - listed + 8) * (features + 3) * (slotBytes + VECTOR)) / 16);
  const width = features;
  const bends = bend;
  const nextVector: usize = 8 * groupBytes;
  best = 0;
  first = -1;
  // Two vectors at a time share the work of fetching the groups. Past the last one, the second is thrown away.
  for (let at: usize = 0; at < slotBytes; at += 2 * VECTOR) {
    const inGroup = members + (at * groupBytes) / 2;
    const flipA = v128.load(flips + at);
    const flipB = v128.load(flips + at, VECTOR);
    let costsA = i16x8.splat(0);
    let costsB = costsA;
    let partnersA = costsA;
    let partnersB = costsA;
    for (let entry = listed; entry < end; entry += 2) {
      const slot = <usize>load<u16>(entry);
      let swapA = v128.load16_splat(flips + 2 * slot);
      let swapB = i16x8.add(swapA, flipB);
      swapA = i16x8.add(swapA, flipA);
      for (let next = slotGroups + 2 * slot * width, last = next + 2 * width; next < last; next += 2) {
        const group = <usize>load<u16>(next);
        const shared = v128.load16_splat(bends + group);
        swapA = i16x8.sub(swapA, v128.and(v128.load(inGroup + 8 * group), shared));
        swapB = i16x8.sub(swapB, v128.and(v128.load(inGroup + 8 * group + nextVector), shared));
      }
      const partner = v128.load16_splat(entry);
      partnersA = v128.bitselect(partner, partnersA, i16x8.lt_s(swapA, costsA));
      partnersB = v128.bitselect(partner, partnersB, i16x8.lt_s(swapB, costsB));
      costsA = i16x8.min_s(costsA, swapA);
      costsB = i16x8.min_s(costsB, swapB);
    }
    consider(row, at, side, costsA, partnersA);
    if (at + VECTOR < slotBytes) consider(row, at + VECTOR, side, costsB, partnersB);
  }
  if (first < 0) return false;
  toggle(row, first);
  if (second >= 0) toggle(row, second);
  price(row);
  return true;
}

/** Improves a row's replacement, and its cost with it, until no single change helps. */
export function repair(row: usize): void {
  attend(row);
  price(row);
  while (load<i32>(row + costAt) > 0 && move(row));
}
