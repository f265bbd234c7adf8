import { LANES, LINE as BATCH_LINE, loadBatch, priceLines } from './batch';
import {
  allocate,
  charge,
  classCount,
  classGroups,
  copyRow,
  costAt,
  features,
  groupBytes,
  rowBytes,
  seatsAt,
  VECTOR,
} from './memory';
import { enqueue, vacateQueued } from './queue';
import { isCalled, recost, sum, toggle } from './repair';

/** Scenarios are handled in blocks of this many. */
export const BLOCK: usize = 32;
const LINE: usize = 2 * BLOCK;

/** An opening is a replacement with a seat free for a candidate. These hold a block of them, a scenario to a lane. */
let prices: usize = 0;
/** The addresses of their rows, and each scenario's cost if the candidate is not called. */
let openings: usize = 0;
let fallbacks: usize = 0;
/** A candidate gains what their price falls short of this, and restores every quota at exactly `perfect`. */
let breakEven: usize = 0;
let perfect: usize = 0;
/** By class: the estimated fall in cost, and the scenarios newly restored in full. */
export let gains: usize = 0;
export let restored: usize = 0;

export function prepareScreen(): void {
  prices = allocate(groupBytes * BLOCK);
  openings = allocate(4 * BLOCK);
  for (let lane: usize = 0; lane < BLOCK; lane++) store<usize>(openings + 4 * lane, allocate(rowBytes));
  fallbacks = allocate(4 * BLOCK);
  breakEven = allocate(LINE);
  perfect = allocate(LINE);
  gains = allocate(4 * classCount);
  restored = allocate(4 * classCount);
}

/** Makes an opening of a row, without the slot. `otherwise` is the scenario's cost if the candidate is not called. */
export function open(lane: usize, row: usize, slot: usize, otherwise: i32): void {
  const opening = load<usize>(openings + 4 * lane);
  copyRow(opening, row);
  if (isCalled(opening, slot)) {
    toggle(opening, slot);
    recost(opening);
  }
  enqueue(opening, load<i32>(opening + seatsAt) == 0);
  store<i32>(fallbacks + 4 * lane, otherwise);
}

/** Once the block is full. */
export function priceOpenings(hopeful: bool): void {
  const dearest = i16x8.splat(hopeful ? 0 : i16.MAX_VALUE);
  vacateQueued(1);
  for (let lane: usize = 0; lane < BLOCK; lane += LANES) {
    loadBatch(openings + 4 * lane, openings + 4 * BLOCK);
    for (let group: usize = 0; group < groupBytes; group += 2) {
      const from = priceLines + BATCH_LINE * group;
      const to = prices + group * BLOCK + 2 * lane;
      v128.store(to, i16x8.min_s(dearest, v128.load(from)));
      v128.store(to, i16x8.min_s(dearest, v128.load(from, VECTOR)), VECTOR);
    }
  }
  for (let lane: usize = 0; lane < BLOCK; lane++) {
    const row = load<usize>(openings + 4 * lane);
    const cost = load<i32>(row + costAt);
    const otherwise = load<i32>(fallbacks + 4 * lane);
    const useful = load<i32>(row + seatsAt) > 0 && otherwise > 0;
    store<i16>(breakEven + 2 * lane, useful ? max(otherwise - cost, i16.MIN_VALUE) : i16.MIN_VALUE);
    store<i16>(perfect + 2 * lane, useful ? max(-cost, i16.MIN_VALUE) : i16.MIN_VALUE);
  }
}

function gainAt(at: usize, cost: v128): v128 {
  const gain = i16x8.max_s(i16x8.splat(0), i16x8.sub_sat_s(v128.load(breakEven + at), cost));
  return i32x4.extadd_pairwise_i16x8_s(gain);
}

function restoredAt(at: usize, cost: v128): i32 {
  return popcnt(i16x8.bitmask(i16x8.eq(v128.load(perfect + at), cost)));
}

/** Adds what every class gains in the block's openings. */
export function addGains(binary: bool): void {
  charge(classCount * (20 + 4 * features));
  let next = classGroups;
  for (let candidate: usize = 0; candidate < classCount; candidate++) {
    let a = i16x8.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (const last = next + 2 * features; next < last; next += 2) {
      const line = prices + <usize>load<u16>(next) * BLOCK;
      a = i16x8.add(a, v128.load(line));
      b = i16x8.add(b, v128.load(line, VECTOR));
      c = i16x8.add(c, v128.load(line, 2 * VECTOR));
      d = i16x8.add(d, v128.load(line, 3 * VECTOR));
    }
    const gain = i32x4.add(i32x4.add(gainAt(0, a), gainAt(16, b)), i32x4.add(gainAt(32, c), gainAt(48, d)));
    store<i32>(gains + 4 * candidate, load<i32>(gains + 4 * candidate) + sum(gain));
    if (!binary) continue;
    const count = restoredAt(0, a) + restoredAt(16, b) + restoredAt(32, c) + restoredAt(48, d);
    store<i32>(restored + 4 * candidate, load<i32>(restored + 4 * candidate) + count);
  }
}
