import { prepareBatch } from './batch';
import { awaitKicks, KICKED, kickWaiting, prepareKicks } from './kicks';
import {
  allocate,
  canCome,
  charge,
  classCount,
  copyRow,
  costAt,
  groupBytes,
  layOut,
  layOutLucks,
  luckAt,
  stampAt,
  lucks,
  occupied,
  rowBytes,
  sameRows,
  seatsAt,
  seat,
  slotBytes,
  slotMasks,
} from './memory';
import { enqueue, enterQueued, improveQueued, prepareQueue, vacateQueued } from './queue';
import { isCalled, prepareRepair, recost, toggle } from './repair';
import { addGains, BLOCK, gains, open, prepareScreen, priceOpenings, restored } from './screen';
import { addHeadPrices, headPrices, prepareSeated, shift } from './seated';

export { classGroups, classRisks, maximums, minimums, tableFeatures, tables, weights } from './memory';
export { costAt, layOutLikenesses, lucks, meter, rowBytes, seat, seatsAt, slotBytes } from './memory';
export * from './simplex';
export * from './walk';
export { gains } from './screen';
export { headPrices, seatedLucks, seatedRisks } from './seated';

const MOST_SCREENED: usize = 1024;

/** The scenarios under the current set, and under the move on trial. */
export let rows: usize = 0;
let trialRows: usize = 0;
/** Rows repaired without the slot `visited`. One holds while its stamp is that of the present `visit`. */
let withoutRows: usize = 0;
let visit = 1;
let visited: usize = 0;
/** Scenarios that are picked out for the step at hand, as the offsets of their rows. */
let picked: usize = 0;
let pickedEnd: usize = 0;
let spare: usize = 0;
/** The groups of whoever holds the slot on trial. */
let holderMask: usize = 0;
let size: usize = 0;
/** The scenarios on trial: from the first, round the end if need be, up to the last. */
let trialFirst: usize = 0;
let trialEnd: usize = 0;
/** What a scenario costs, on top of its linear cost, for missing any quota at all. */
let penalty = 0;
/** A scenario counts for its cost times the first of these, plus its excess over the threshold times the second. */
let meanWeight: f64 = 1;
let excessWeight: f64 = 0;
let threshold = 0;
/** The sum of the squared changes in the last trial. */
export let squares: f64 = 0;

export function prepare(
  features: usize,
  groups: usize,
  seated: usize,
  slots: usize,
  classes: usize,
  tableCount: usize,
  scenarios: usize,
  missPenalty: i32,
): void {
  layOut(features, groups, slots, classes, tableCount);
  prepareRepair();
  prepareBatch();
  prepareQueue(max(scenarios, KICKED));
  prepareKicks();
  prepareScreen();
  prepareSeated(seated, scenarios);
  size = scenarios;
  penalty = missPenalty;
  weighTail(1, 0, 0);
  rows = allocate(size * rowBytes);
  trialRows = allocate(size * rowBytes);
  withoutRows = allocate(size * rowBytes);
  picked = allocate(4 * (max(size, MOST_SCREENED) + 1));
  holderMask = allocate(groupBytes);
  spare = allocate(rowBytes);
}

/** Without this, alternates are sure to come. */
export function allowAbsences(): void {
  layOutLucks(size);
  for (let scenario: usize = 0; scenario < size; scenario++)
    store<usize>(rows + scenario * rowBytes + luckAt, lucks + scenario * slotBytes);
}

export function weighTail(ofMean: f64, ofExcess: f64, over: i32): void {
  meanWeight = ofMean;
  excessWeight = ofExcess;
  threshold = over;
}

function objective(row: usize): f64 {
  const cost = load<i32>(row + costAt);
  return meanWeight * (cost + (cost > 0 ? penalty : 0)) + excessWeight * max(0, cost - threshold);
}

/** Like `enqueue`, it does not branch. */
function pick(at: usize, wanted: bool): void {
  store<usize>(pickedEnd, at);
  pickedEnd += 4 * usize(wanted);
}

/** Repairs the picked scenarios' rows in a table. */
function mend(table: usize, closely: bool): void {
  for (let next = picked; next < pickedEnd; next += 4) {
    const row = table + load<usize>(next);
    recost(row);
    enqueue(row, load<i32>(row + seatsAt) < 0);
  }
  vacateQueued(0);
  for (let next = picked; next < pickedEnd; next += 4) {
    const row = table + load<usize>(next);
    enqueue(row, load<i32>(row + costAt) > 0);
  }
  improveQueued();
  if (!closely) return;
  for (let next = picked; next < pickedEnd; next += 4) awaitKicks(table + load<usize>(next));
  kickWaiting();
}

/** Gives every scenario a replacement. */
export function repairAll(closely: bool): void {
  pickedEnd = picked;
  for (let at: usize = 0; at < size * rowBytes; at += rowBytes) pick(at, true);
  mend(rows, closely);
}

export function total(): f64 {
  let sum: f64 = 0;
  for (let row = rows; row < rows + size * rowBytes; row += rowBytes) sum += objective(row);
  return sum;
}

/** Fills a seated slot for the first time. */
export function enrol(slot: usize, chosen: i32): void {
  for (let scenario: usize = 0; scenario < size; scenario++)
    shift(rows + scenario * rowBytes, scenario, slot, chosen, 1);
}

/** As `next % size` within two turns, without the division. */
function wrapped(next: usize): usize {
  return next < size ? next : next - size;
}

export function beginTrial(first: usize, count: usize): void {
  trialFirst = first;
  trialEnd = first + count;
  for (let next = trialFirst; next < trialEnd; next++) {
    const at = wrapped(next) * rowBytes;
    copyRow(trialRows + at, rows + at);
  }
}

/** Sends an alternate home throughout the trial, so that their slot can be given to another. */
export function dismiss(slot: usize): void {
  for (let next = trialFirst; next < trialEnd; next++) {
    const row = trialRows + wrapped(next) * rowBytes;
    if (isCalled(row, slot)) toggle(row, slot);
  }
}

export function reseat(slot: usize, holder: i32, candidate: i32): void {
  for (let next = trialFirst; next < trialEnd; next++) {
    const scenario = wrapped(next);
    shift(trialRows + scenario * rowBytes, scenario, slot, holder, -1);
    shift(trialRows + scenario * rowBytes, scenario, slot, candidate, 1);
  }
}

/** The change in total cost over the trial's scenarios. */
function trialChange(): f64 {
  let sum: f64 = 0;
  let sumOfSquares: f64 = 0;
  charge(2000 + (trialEnd - trialFirst) * (40 + rowBytes / 4));
  for (let next = trialFirst; next < trialEnd; next++) {
    const at = wrapped(next) * rowBytes;
    const change = objective(trialRows + at) - objective(rows + at);
    sum += change;
    sumOfSquares += change * change;
  }
  squares = sumOfSquares;
  return sum;
}

/** Returns the change in total cost. With the same alternates, an untouched scenario needs no repair. */
export function endTrial(closely: bool, sameAlternates: bool): f64 {
  pickedEnd = picked;
  for (let next = trialFirst; next < trialEnd; next++) {
    const at = wrapped(next) * rowBytes;
    pick(at, !sameAlternates || !sameRows(trialRows + at, rows + at));
  }
  mend(trialRows, closely);
  return trialChange();
}

/** Brings `withoutRows` up to date in the picked scenarios that call the slot. */
function doWithout(slot: usize): void {
  if (slot != visited) visit++;
  visited = slot;
  for (let next = picked; next < pickedEnd; next += 4) {
    const at = load<usize>(next);
    const row = withoutRows + at;
    if (load<i32>(row + stampAt) == visit || !isCalled(rows + at, slot)) continue;
    copyRow(row, rows + at);
    store<i32>(row + stampAt, visit);
    toggle(row, slot);
    recost(row);
    enqueue(row, true);
  }
  store<i16>(occupied + 2 * slot, 0);
  improveQueued();
  store<i16>(occupied + 2 * slot, -1);
}

/** A scenario's row as it would be without the slot. */
function without(at: usize, slot: usize): usize {
  return select<usize>(withoutRows, rows, isCalled(rows + at, slot)) + at;
}

/**
 * The whole trial of another alternate in one slot, with quick repairs. What the others can do without that slot is
 * worked out once for all who try for it, so a scenario is repaired again only where the candidate is of use.
 */
export function trySwap(slot: usize, holder: usize, candidate: usize, first: usize, count: usize): f64 {
  trialFirst = first;
  trialEnd = first + count;
  pickedEnd = picked;
  for (let next = first; next < first + count; next++) {
    const at = wrapped(next) * rowBytes;
    pick(at, isCalled(rows + at, slot));
  }
  doWithout(slot);
  memory.copy(holderMask, slotMasks + slot * groupBytes, groupBytes);
  seat(slot, candidate);
  for (let next = first; next < first + count; next++) {
    const at = wrapped(next) * rowBytes;
    const from = without(at, slot);
    copyRow(trialRows + at, from);
    enqueue(trialRows + at, load<i32>(from + costAt) > 0);
  }
  enterQueued(slot);
  for (let next = picked; next < pickedEnd; next += 4) standIn(load<usize>(next), slot);
  for (let next = first; next < first + count; next++) {
    const row = trialRows + wrapped(next) * rowBytes;
    enqueue(row, bool(i32(isCalled(row, slot)) & i32(load<i32>(row + costAt) > 0)));
  }
  improveQueued();
  seat(slot, holder);
  return trialChange();
}

/** Where it beats the trial's replacement, the candidate simply takes the holder's place in the present one. */
function standIn(at: usize, slot: usize): void {
  const row = rows + at;
  const mask = slotMasks + slot * groupBytes;
  const heads = spare;
  const left = holderMask;
  for (let group: usize = 0, end = groupBytes; group < end; group += VECTOR)
    v128.store(
      heads + group,
      i16x8.add(v128.load(row + group), i16x8.sub(v128.load(left + group), v128.load(mask + group))),
    );
  recost(heads);
  const cost = load<i32>(heads + costAt);
  if (cost >= load<i32>(trialRows + at + costAt) || !canCome(row, slot)) return;
  copyRow(trialRows + at, row);
  for (let group: usize = 0; group < groupBytes; group += VECTOR)
    v128.store(trialRows + at + group, v128.load(heads + group));
  store<i32>(trialRows + at + costAt, cost);
}

/** Keeps a move that has just been tried on every scenario. Doing it again takes the move back. */
export function swapTrial(): void {
  const kept = trialRows;
  trialRows = rows;
  rows = kept;
  visit++;
}

/** The first scenario from this one on that costs at least `floor`. There must be one. */
function nextCostly(from: usize, floor: i32): usize {
  let scenario = from % size;
  while (load<i32>(rows + scenario * rowBytes + costAt) < floor) scenario = (scenario + 1) % size;
  return scenario;
}

/** Estimates, into `gains`, what each class would gain in an alternate's slot. `count` is in whole blocks, up to `MOST_SCREENED`. */
export function screen(slot: usize, first: usize, count: usize, floor: i32, hopeful: bool, settled: bool): void {
  memory.fill(gains, 0, 4 * classCount);
  memory.fill(restored, 0, 4 * classCount);
  // With what the caller does to pick candidates.
  charge(15_000 + 40 * classCount + 80 * count);
  pickedEnd = picked;
  for (let taken: usize = 0, scenario = first; taken < count; taken++, scenario++) {
    scenario = nextCostly(scenario, floor);
    pick(scenario * rowBytes, true);
  }
  doWithout(slot);
  for (let taken: usize = 0; taken < count; taken++) {
    const at = load<usize>(picked + 4 * taken);
    open(taken % BLOCK, settled ? without(at, slot) : rows + at, slot, load<i32>(without(at, slot) + costAt));
    if (taken % BLOCK < BLOCK - 1) continue;
    priceOpenings(hopeful);
    addGains(penalty > 0);
  }
  for (let at: usize = 0; at < 4 * classCount; at += 4)
    store<i32>(gains + at, load<i32>(gains + at) + penalty * load<i32>(restored + at));
}

/** Works out `headPrices` with a seated slot left empty. */
export function screenSeat(slot: usize, holder: i32, first: usize, count: usize, floor: i32): void {
  memory.fill(headPrices, 0, 2 * groupBytes);
  for (let taken: usize = 0, scenario = first; taken < count; taken++, scenario++) {
    scenario = nextCostly(scenario, floor);
    copyRow(spare, rows + scenario * rowBytes);
    shift(spare, scenario, slot, holder, -1);
    addHeadPrices(spare);
  }
}
