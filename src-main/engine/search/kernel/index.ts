import {
  allocate,
  attend,
  classCount,
  copyRow,
  costAt,
  groupBytes,
  layOut,
  occupied,
  rowBytes,
  sameRows,
  seatsAt,
  present,
  seat,
} from './memory';
import {
  isCalled,
  prepareRepair,
  repair,
  repairClosely,
  sendCheapestHome,
  toggle,
  enter,
  improve,
  price,
} from './repair';
import { addGains, BLOCK, gains, open, prepareScreen, restored } from './screen';
import { addHeadPrices, headPrices, prepareSeated, shift } from './seated';

export { classGroups, classRisks, maximums, minimums, tableFeatures, tables, weights } from './memory';
export { costAt, layOutLucks, lucks, rowBytes, seat, seatsAt, slotBytes } from './memory';
export * from './walk';
export { gains } from './screen';
export { headPrices, seatedLucks, seatedRisks } from './seated';

/** The scenarios under the current set, and under the move on trial. */
export let rows: usize = 0;
let trialRows: usize = 0;
/** Rows repaired without the slot `visited`. One holds while its scenario's stamp is that of the present `visit`. */
let withoutRows: usize = 0;
let stamps: usize = 0;
let visit = 1;
let visited: usize = 0;
let spare: usize = 0;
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
  prepareScreen();
  prepareSeated(seated, scenarios);
  size = scenarios;
  penalty = missPenalty;
  rows = allocate(size * rowBytes);
  trialRows = allocate(size * rowBytes);
  withoutRows = allocate(size * rowBytes);
  stamps = allocate(4 * size);
  spare = allocate(rowBytes);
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

function mend(row: usize, scenario: usize, closely: bool): void {
  attend(scenario);
  while (load<i32>(row + seatsAt) < 0 && sendCheapestHome(row, -1));
  if (closely) repairClosely(row);
  else repair(row);
}

/** Gives every scenario a replacement. */
export function repairAll(closely: bool): void {
  for (let scenario: usize = 0; scenario < size; scenario++) mend(rows + scenario * rowBytes, scenario, closely);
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

/** The change in total cost over the trial's scenarios. With the same alternates, an untouched one needs no repair. */
export function endTrial(closely: bool, sameAlternates: bool): f64 {
  let sum: f64 = 0;
  squares = 0;
  for (let next = trialFirst; next < trialEnd; next++) {
    const scenario = wrapped(next);
    const at = scenario * rowBytes;
    if (sameAlternates && sameRows(trialRows + at, rows + at)) continue;
    mend(trialRows + at, scenario, closely);
    const change = objective(trialRows + at) - objective(rows + at);
    sum += change;
    squares += change * change;
  }
  return sum;
}

/** The scenario at hand, repaired without a slot that it calls. That slot must not be `occupied` meanwhile. */
function without(scenario: usize, slot: usize): usize {
  if (slot != visited) visit++;
  visited = slot;
  const row = withoutRows + scenario * rowBytes;
  if (load<i32>(stamps + 4 * scenario) == visit) return row;
  store<i32>(stamps + 4 * scenario, visit);
  copyRow(row, rows + scenario * rowBytes);
  toggle(row, slot);
  repair(row);
  return row;
}

/**
 * The whole trial of another alternate in one slot, with quick repairs. What the others can do without that slot is
 * worked out once for all who try for it, so a scenario is repaired again only where the candidate is of use.
 */
export function trySwap(slot: usize, holder: usize, candidate: usize, first: usize, count: usize): f64 {
  beginTrial(first, count);
  store<i16>(occupied + 2 * slot, 0);
  for (let next = trialFirst; next < trialEnd; next++) {
    const scenario = wrapped(next);
    if (!isCalled(rows + scenario * rowBytes, slot)) continue;
    attend(scenario);
    without(scenario, slot);
    toggle(trialRows + scenario * rowBytes, slot);
  }
  seat(slot, candidate);
  let sum: f64 = 0;
  squares = 0;
  for (let next = trialFirst; next < trialEnd; next++) {
    const scenario = wrapped(next);
    const at = scenario * rowBytes;
    const row = trialRows + at;
    const wasCalled = isCalled(rows + at, slot);
    if (!wasCalled && load<i32>(row + costAt) == 0) continue;
    attend(scenario);
    let direct = i32.MAX_VALUE;
    if (wasCalled) {
      copyRow(spare, row);
      if (load<i16>(present + 2 * slot) != 0) {
        toggle(spare, slot);
        price(spare);
        direct = load<i32>(spare + costAt);
      }
      copyRow(row, withoutRows + at);
    }
    price(row);
    const hasEntered = enter(row, slot);
    if (direct < load<i32>(row + costAt)) {
      copyRow(row, spare);
      repair(row);
    } else if (hasEntered) improve(row);
    const change = objective(row) - objective(rows + at);
    sum += change;
    squares += change * change;
  }
  seat(slot, holder);
  return sum;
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

/** Estimates, into `gains`, what each class would gain in an alternate's slot. `count` is a whole number of blocks. */
export function screen(slot: usize, first: usize, count: usize, floor: i32, hopeful: bool): void {
  memory.fill(gains, 0, 4 * classCount);
  memory.fill(restored, 0, 4 * classCount);
  store<i16>(occupied + 2 * slot, 0);
  for (let taken: usize = 0, scenario = first; taken < count; taken++, scenario++) {
    scenario = nextCostly(scenario, floor);
    attend(scenario);
    copyRow(spare, rows + scenario * rowBytes);
    const called = isCalled(spare, slot);
    if (called) toggle(spare, slot);
    open(taken % BLOCK, spare, load<i32>((called ? without(scenario, slot) : spare) + costAt), hopeful);
    if (taken % BLOCK == BLOCK - 1) addGains(penalty > 0);
  }
  store<i16>(occupied + 2 * slot, -1);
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
