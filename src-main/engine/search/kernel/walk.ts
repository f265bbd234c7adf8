// The panel's swap search. It weighs every swap of a seated class for another at each step, and makes the best, even
// uphill. A quota that stays missed gains weight until it is worth mending. Classes are the lanes of the vectors.
import { allocate, VECTOR } from './memory';
import { least } from './repair';

/** Added to the cost of a class that cannot be seated just now. */
const BARRED: i16 = 12_000;
const LIGHTEST = 8;
const HEAVIEST = 120;
/** After so many raises, every weight falls back by a quarter. */
const MEMORY = 30;

let size: usize = 0;
let width: usize = 0;
let groupCount: usize = 0;
let classCount: usize = 0;
let classBytes: usize = 0;
let steps = 0;
let raises = 0;
let dice: u32 = 1;

/** By class, 16 bits each: its groups, what a seat for it costs beside the quotas, and its kind of household. */
export let walkGroups: usize = 0;
export let walkCosts: usize = 0;
export let walkKinds: usize = 0;
/** By kind: the households that have nobody seated. */
export let walkRoom: usize = 0;
/** By group, as 32-bit numbers: min, max, heads, weight, and the prices `up`, `down` and `bend` as in repair.ts. */
export let walkQuotas: usize = 0;
const QUOTA: usize = 32;
/** By seat: its class, now and where the fewest seats were outside the quotas. */
export let walkSeats: usize = 0;
export let walkNearest: usize = 0;
let fewest = i32.MAX_VALUE;
/** For each group, a mask over the classes. */
let masks: usize = 0;
/** By class: the sum of its groups' `up`; and all that it costs to seat it in this step. */
let ups: usize = 0;
let entries: usize = 0;
/** For each seat, by class: the `bend` of the groups that the two share. */
let overlaps: usize = 0;
/** By class, as 32-bit numbers: the step until which it rests, having just come or gone. */
let rests: usize = 0;

export function prepareWalk(seats: usize, features: usize, groups: usize, classes: usize): void {
  size = seats;
  width = features;
  groupCount = groups;
  classCount = classes;
  classBytes = ((classes + 7) / 8) * VECTOR;
  walkGroups = allocate(2 * classes * features);
  walkCosts = allocate(classBytes);
  walkKinds = allocate(classBytes);
  walkRoom = allocate(classBytes);
  walkQuotas = allocate(groups * QUOTA);
  walkSeats = allocate(2 * seats);
  walkNearest = allocate(2 * seats);
  masks = allocate(groups * classBytes);
  ups = allocate(classBytes);
  entries = allocate(classBytes);
  overlaps = allocate(seats * classBytes);
  rests = allocate(4 * classes);
}

function roll(sides: u32): u32 {
  dice = dice * 1664525 + 1013904223;
  return u32((u64(dice) * sides) >> 32);
}

function groupOf(chosen: usize, feature: usize): usize {
  return load<u16>(walkGroups + 2 * (chosen * width + feature));
}

function addWhere(row: usize, group: usize, change: i32): void {
  const changes = i16x8.splat(i16(change));
  const end = row + classBytes;
  for (let mask = masks + group * classBytes; row < end; row += VECTOR, mask += VECTOR)
    v128.store(row, i16x8.add(v128.load(row), v128.and(changes, v128.load(mask))));
}

function count(seat: usize, step: i32): void {
  const chosen = <usize>load<u16>(walkSeats + 2 * seat);
  const room = walkRoom + 2 * <usize>load<u16>(walkKinds + 2 * chosen);
  store<i16>(room, load<i16>(room) - step);
  if (step > 0) memory.fill(overlaps + seat * classBytes, 0, classBytes);
  for (let feature: usize = 0; feature < width; feature++) {
    const group = groupOf(chosen, feature);
    const quota = walkQuotas + group * QUOTA;
    store<i32>(quota, load<i32>(quota, 8) + step, 8);
    if (step > 0 && load<i32>(quota, 24) != 0) addWhere(overlaps + seat * classBytes, group, load<i32>(quota, 24));
  }
}

/** Once the tables and the first seats have been filled in. */
export function beginWalk(): void {
  for (let chosen: usize = 0; chosen < classCount; chosen++) {
    for (let feature: usize = 0; feature < width; feature++)
      store<i16>(masks + groupOf(chosen, feature) * classBytes + 2 * chosen, -1);
  }
  for (let at: usize = 2 * classCount; at < classBytes; at += 2) store<i16>(entries + at, BARRED);
  for (let group: usize = 0; group < groupCount; group++) store<i32>(walkQuotas + group * QUOTA, LIGHTEST, 12);
  for (let seat: usize = 0; seat < size; seat++) count(seat, 1);
}

/** Brings the prices up to date with the heads and the weights. Returns the seats that lie outside the quotas. */
function reprice(): i32 {
  let outside = 0;
  for (let group: usize = 0; group < groupCount; group++) {
    const quota = walkQuotas + group * QUOTA;
    const lacking = load<i32>(quota) - load<i32>(quota, 8);
    const surplus = load<i32>(quota, 8) - load<i32>(quota, 4);
    const weight = load<i32>(quota, 12);
    const up = surplus >= 0 ? weight : lacking > 0 ? -weight : 0;
    const down = lacking >= 0 ? weight : surplus > 0 ? -weight : 0;
    const bent = up + down - load<i32>(quota, 24);
    if (up != load<i32>(quota, 16)) addWhere(ups, group, up - load<i32>(quota, 16));
    for (let seat: usize = 0; bent != 0 && seat < size; seat++) {
      if (load<i16>(masks + group * classBytes + 2 * <usize>load<u16>(walkSeats + 2 * seat)) != 0)
        addWhere(overlaps + seat * classBytes, group, bent);
    }
    store<i32>(quota, up, 16);
    store<i32>(quota, down, 20);
    store<i32>(quota, up + down, 24);
    outside += max(0, max(lacking, surplus));
  }
  return outside;
}

function reweigh(): void {
  const forgets = ++raises % MEMORY == 0;
  for (let quota = walkQuotas; quota < walkQuotas + groupCount * QUOTA; quota += QUOTA) {
    const heads = load<i32>(quota, 8);
    let weight = load<i32>(quota, 12) + i32(heads < load<i32>(quota) || heads > load<i32>(quota, 4));
    if (forgets) weight -= (weight - LIGHTEST + 3) / 4;
    store<i32>(quota, min(weight, HEAVIEST), 12);
  }
}

function leavingCost(chosen: usize): i32 {
  let cost = -(<i32>load<i16>(walkCosts + 2 * chosen));
  for (let feature: usize = 0; feature < width; feature++)
    cost += load<i32>(walkQuotas + groupOf(chosen, feature) * QUOTA, 20);
  return cost;
}

function cheapestFor(seat: usize): i32 {
  let lowest = i16x8.splat(i16.MAX_VALUE);
  const end = entries + classBytes;
  for (let at = entries, overlap = overlaps + seat * classBytes; at < end; at += VECTOR, overlap += VECTOR)
    lowest = i16x8.min_s(lowest, i16x8.sub(v128.load(at), v128.load(overlap)));
  return least(lowest);
}

function swap(): void {
  for (let at: usize = 0; at < 2 * classCount; at += 2) {
    const isBarred =
      i32(load<i32>(rests + 2 * at) > steps) | i32(load<i16>(walkRoom + 2 * <usize>load<u16>(walkKinds + at)) == 0);
    store<i16>(entries + at, load<i16>(ups + at) + load<i16>(walkCosts + at) + BARRED * isBarred);
  }
  let best: i32 = BARRED / 2;
  let bestSeat = size;
  let bestEntry = 0;
  for (let left = size, seat = <usize>roll(u32(size)); left > 0; left--, seat = seat + 1 < size ? seat + 1 : 0) {
    const holder = <usize>load<u16>(walkSeats + 2 * seat);
    if (load<i32>(rests + 4 * holder) > steps) continue;
    // A class is not swapped for itself.
    const own = load<i16>(entries + 2 * holder);
    store<i16>(entries + 2 * holder, 2 * BARRED);
    const entry = cheapestFor(seat);
    store<i16>(entries + 2 * holder, own);
    const cost = entry + leavingCost(holder);
    if (cost >= best) continue;
    best = cost;
    bestSeat = seat;
    bestEntry = entry;
  }
  if (best >= 0) reweigh();
  if (bestSeat == size) return;
  const holder = <usize>load<u16>(walkSeats + 2 * bestSeat);
  const overlap = overlaps + bestSeat * classBytes;
  let chosen = <usize>roll(u32(classCount));
  while (chosen == holder || <i32>load<i16>(entries + 2 * chosen) - load<i16>(overlap + 2 * chosen) != bestEntry)
    chosen = chosen + 1 < classCount ? chosen + 1 : 0;
  count(bestSeat, -1);
  store<u16>(walkSeats + 2 * bestSeat, chosen);
  count(bestSeat, 1);
  store<i32>(rests + 4 * holder, steps + 2 + roll(4));
  store<i32>(rests + 4 * chosen, steps + 2 + roll(2));
}

/** Walks until it comes to a valid panel. Returns the steps that it took, or their negative if `most` were too few. */
export function walk(most: i32): i32 {
  reprice();
  for (let taken = 1; taken <= most; taken++) {
    steps++;
    swap();
    const outside = reprice();
    if (outside < fewest) memory.copy(walkNearest, walkSeats, 2 * size);
    fewest = min(fewest, outside);
    if (outside == 0) return taken;
  }
  return -most;
}
