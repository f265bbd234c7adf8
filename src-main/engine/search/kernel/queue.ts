// Rows wait in a queue, and are changed a batch at a time. Those that need no further change drop out, so the batches
// stay full. A row must know its cost when it joins, and does when it leaves. A slot that is not `occupied` stays as it is.
import {
  bendLines,
  calledLine,
  CARD,
  cards,
  LANES,
  laneRows,
  LINE,
  lines,
  loadBatch,
  priceLines,
  priceSlot,
} from './batch';
import {
  allocate,
  charge,
  costAt,
  features,
  likenesses,
  PART_BITS,
  PARTS,
  seatsAt,
  slotBytes,
  slotCount,
  slotGroups,
  VECTOR,
} from './memory';
import { repair, toggle } from './repair';

/** So few are repaired sooner one by one. */
const FEW_ROWS: usize = 3;

let queue: usize = 0;
let queueEnd: usize = 0;
/** Three lines, for each row's best change: what it costs, its slot, and the other slot of a swap plus 1, or else 0. */
const CHANGES = memory.data(3 * i32(LINE), 16);
/** For each part of a likeness, a line for each value: what a swap with the slot at hand saves in the groups shared. */
const PART_BYTES: usize = LINE << PART_BITS;
const SAVINGS = memory.data(i32(PARTS * PART_BYTES), 16);

export function prepareQueue(rows: usize): void {
  queue = queueEnd = allocate(4 * (rows + 1));
}

/** Adds the row if it is `wanted`. That is as good as random, so a branch would be slow. */
export function enqueue(row: usize, wanted: bool): void {
  store<usize>(queueEnd, row);
  queueEnd += 4 * usize(wanted);
}

function forgetChanges(costs: v128): void {
  v128.store(CHANGES, costs);
  v128.store(CHANGES, costs, VECTOR);
}

/** Keeps the changes that beat the best so far, in one half of the lanes. */
function note(half: usize, costs: v128, slot: usize, partners: v128): void {
  const at = CHANGES + half;
  const better = i16x8.lt_s(costs, v128.load(at));
  v128.store(at, i16x8.min_s(costs, v128.load(at)));
  v128.store(at, v128.bitselect(i16x8.splat(i16(slot)), v128.load(at, LINE), better), LINE);
  v128.store(at, v128.bitselect(partners, v128.load(at, 2 * LINE), better), 2 * LINE);
}

/** What it costs to flip a priced slot and no other, or 0 where that takes a seat and none is free. */
function alone(half: usize, card: usize): v128 {
  const hasSeat = i16x8.gt_s(v128.load(lines + LANES * seatsAt + half), i16x8.splat(0));
  return v128.and(v128.load(card + half), v128.or(hasSeat, v128.load(card + half, LINE)));
}

/** For the slot last priced. The first part also takes off that slot's own cost. */
function tabulateSavings(card: usize): void {
  v128.store(SAVINGS, i16x8.neg(v128.load(card)));
  v128.store(SAVINGS, i16x8.neg(v128.load(card, VECTOR)), VECTOR);
  const end = bendLines + LINE * features;
  for (let part: usize = 0; part < PARTS; part++) {
    const table = SAVINGS + part * PART_BYTES;
    let to = table + LINE;
    for (let bend = bendLines + LINE * part; bend < end; bend += PARTS * LINE) {
      const a = v128.load(bend);
      const b = v128.load(bend, VECTOR);
      for (let from = table, last = to; from < last; from += LINE, to += LINE) {
        v128.store(to, i16x8.add(v128.load(from), a));
        v128.store(to, i16x8.add(v128.load(from, VECTOR), b), VECTOR);
      }
    }
  }
}

/** Flipping the slot last priced, alone or in a swap with any before it. */
function weighSwaps(slot: usize): void {
  const own = cards + CARD * slot;
  tabulateSavings(own);
  const calledA = v128.load(own, LINE);
  const calledB = v128.load(own, LINE + VECTOR);
  let costsA = alone(0, own);
  let costsB = alone(VECTOR, own);
  let partnersA = i16x8.splat(0);
  let partnersB = partnersA;
  for (let card = cards, next = likenesses + slot * slotBytes; card < own; card += CARD, next += 2) {
    const likeness = <usize>load<u16>(next);
    const one = (likeness * LINE) & (PART_BYTES - LINE);
    const two = ((likeness >> PART_BITS) * LINE) & (PART_BYTES - LINE);
    const three = (likeness >> (2 * PART_BITS)) * LINE;
    let a = i16x8.add(v128.load(one, SAVINGS), v128.load(two, SAVINGS + PART_BYTES));
    let b = i16x8.add(v128.load(one, SAVINGS + VECTOR), v128.load(two, SAVINGS + PART_BYTES + VECTOR));
    a = i16x8.sub_sat_s(v128.load(card), i16x8.add(a, v128.load(three, SAVINGS + 2 * PART_BYTES)));
    b = i16x8.sub_sat_s(v128.load(card, VECTOR), i16x8.add(b, v128.load(three, SAVINGS + 2 * PART_BYTES + VECTOR)));
    a = v128.and(a, v128.xor(calledA, v128.load(card, LINE)));
    b = v128.and(b, v128.xor(calledB, v128.load(card, LINE + VECTOR)));
    const partner = v128.load(card, 2 * LINE);
    partnersA = i16x8.max_s(partnersA, v128.and(partner, i16x8.lt_s(a, costsA)));
    partnersB = i16x8.max_s(partnersB, v128.and(partner, i16x8.lt_s(b, costsB)));
    costsA = i16x8.min_s(costsA, a);
    costsB = i16x8.min_s(costsB, b);
  }
  note(0, costsA, slot, partnersA);
  note(VECTOR, costsB, slot, partnersB);
}

/** Every call, every sending home, and every swap. */
function weighAllChanges(): void {
  charge(slotCount * (60 + 14 * features + 7 * slotCount));
  forgetChanges(i16x8.splat(0));
  for (let slot: usize = 0; slot < slotCount; slot++) {
    priceSlot(slot);
    weighSwaps(slot);
  }
}

/** Calling one slot, in an empty seat or in place of another. It spoils the prices. */
function weighEntries(slot: usize): void {
  const one = i16x8.splat(1);
  const fewer = priceLines + LINE;
  const width = 2 * features;
  priceSlot(slot);
  for (let feature: usize = 0; feature < features; feature++) {
    const line = fewer + LINE * <usize>load<u16>(slotGroups + slot * width + 2 * feature);
    v128.store(line, i16x8.neg(v128.load(line - LINE)));
    v128.store(line, i16x8.neg(v128.load(line - LINE, VECTOR)), VECTOR);
  }
  const callingA = v128.load(cards + CARD * slot);
  const callingB = v128.load(cards + CARD * slot, VECTOR);
  let costsA = alone(0, cards + CARD * slot);
  let costsB = alone(VECTOR, cards + CARD * slot);
  let partner = i16x8.splat(0);
  let partnersA = partner;
  let partnersB = partner;
  for (let called = calledLine(0), end = calledLine(slotCount), next = slotGroups; called < end; called += LINE) {
    let a = i16x8.splat(0);
    let b = a;
    for (const last = next + width; next < last; next += 2) {
      const line = fewer + LINE * <usize>load<u16>(next);
      a = i16x8.add(a, v128.load(line));
      b = i16x8.add(b, v128.load(line, VECTOR));
    }
    a = v128.and(i16x8.add_sat_s(a, callingA), v128.load(called));
    b = v128.and(i16x8.add_sat_s(b, callingB), v128.load(called, VECTOR));
    partner = i16x8.add(partner, one);
    partnersA = i16x8.max_s(partnersA, v128.and(partner, i16x8.lt_s(a, costsA)));
    partnersB = i16x8.max_s(partnersB, v128.and(partner, i16x8.lt_s(b, costsB)));
    costsA = i16x8.min_s(costsA, a);
    costsB = i16x8.min_s(costsB, b);
  }
  forgetChanges(i16x8.splat(0));
  note(0, costsA, slot, partnersA);
  note(VECTOR, costsB, slot, partnersB);
}

function weighSendingHome(): void {
  const barred = i16x8.splat(i16.MAX_VALUE);
  forgetChanges(barred);
  for (let slot: usize = 0; slot < slotCount; slot++) {
    priceSlot(slot);
    for (let half: usize = 0; half < LINE; half += VECTOR) {
      const costs = v128.bitselect(v128.load(cards + CARD * slot + half), barred, v128.load(calledLine(slot) + half));
      note(half, costs, slot, i16x8.splat(0));
    }
  }
}

/** A bit for each lane whose best change costs less than `limit`, among those that hold a row of their own. */
function lanesBelow(limit: i16, first: usize, end: usize): u32 {
  const a = i16x8.lt_s(v128.load(CHANGES), i16x8.splat(limit));
  const b = i16x8.lt_s(v128.load(CHANGES, VECTOR), i16x8.splat(limit));
  return i8x16.bitmask(i8x16.narrow_i16x8_s(a, b)) & ((1 << u32(min(LANES, (end - first) / 4))) - 1);
}

/** Makes a lane's best change, and returns its row. */
function change(lane: usize): usize {
  const row = load<usize>(laneRows + 4 * lane);
  const at = CHANGES + 2 * lane;
  const partner = <usize>load<u16>(at, 2 * LINE);
  store<i32>(row + costAt, load<i32>(row + costAt) + load<i16>(at));
  toggle(row, load<u16>(at, LINE));
  if (partner != 0) toggle(row, partner - 1);
  return row;
}

/** Empties the queue, and returns where it ended. Rows can join it again while the old ones are still being read. */
function drain(): usize {
  const end = queueEnd;
  queueEnd = queue;
  return end;
}

/** Improves each row's replacement until no single change helps. */
export function improveQueued(): void {
  while (queueEnd > queue) {
    const end = drain();
    if (likenesses == 0 || end - queue <= 4 * FEW_ROWS) {
      for (let next = queue; next < end; next += 4) repair(load<usize>(next));
      return;
    }
    for (let first = queue; first < end; first += 4 * LANES) {
      loadBatch(first, end);
      weighAllChanges();
      for (let lanes = lanesBelow(0, first, end); lanes != 0; lanes &= lanes - 1) {
        const row = change(ctz(lanes));
        enqueue(row, load<i32>(row + costAt) > 0);
      }
    }
  }
}

/**
 * Calls this slot in each row where that helps. In a row that was repaired without it, nothing else can, and this is
 * several times quicker to find out.
 */
export function enterQueued(slot: usize): void {
  for (let first = queue, end = drain(); first < end; first += 4 * LANES) {
    loadBatch(first, end);
    weighEntries(slot);
    for (let lanes = lanesBelow(0, first, end); lanes != 0; lanes &= lanes - 1) change(ctz(lanes));
  }
}

/** Sends home whoever costs least, until each row has this many seats free or nobody else can go. */
export function vacateQueued(seats: i32): void {
  while (queueEnd > queue) {
    for (let first = queue, end = drain(); first < end; first += 4 * LANES) {
      loadBatch(first, end);
      weighSendingHome();
      for (let lanes = lanesBelow(i16.MAX_VALUE, first, end); lanes != 0; lanes &= lanes - 1) {
        const row = change(ctz(lanes));
        enqueue(row, load<i32>(row + seatsAt) < seats);
      }
    }
  }
}
