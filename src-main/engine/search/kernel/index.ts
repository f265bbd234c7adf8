import { allocate, classCount, copyRow, costAt, layOut, occupied, rowBytes, seat } from './memory';
import { isCalled, prepareRepair, repair, repairClosely, toggle } from './repair';
import { addGains, BLOCK, gains, open, prepareScreen, restored } from './screen';

export { classGroups, maximums, minimums, rowBytes, seat, seatsAt, tableFeatures, tables, weights } from './memory';
export { gains } from './screen';

/** The scenarios under the current set, and under the swap on trial. */
export let rows: usize = 0;
let trialRows: usize = 0;
let spare: usize = 0;
let size: usize = 0;
/** What a scenario costs, on top of its linear cost, for missing any quota at all. */
let penalty = 0;
/** The sum of the squared changes in the last `trySwap`. */
export let squares: f64 = 0;

export function prepare(
  features: usize,
  groups: usize,
  slots: usize,
  classes: usize,
  tableCount: usize,
  scenarios: usize,
  missPenalty: i32,
): void {
  layOut(features, groups, slots, classes, tableCount);
  prepareRepair();
  prepareScreen();
  size = scenarios;
  penalty = missPenalty;
  rows = allocate(size * rowBytes);
  trialRows = allocate(size * rowBytes);
  spare = allocate(2 * rowBytes);
}

function objective(row: usize): i32 {
  const cost = load<i32>(row + costAt);
  return cost + (cost > 0 ? penalty : 0);
}

function repaired(row: usize, closely: bool): i32 {
  if (closely) repairClosely(row);
  else repair(row);
  return objective(row);
}

/** Gives every scenario a replacement. Returns their total cost. */
export function repairAll(closely: bool): f64 {
  let total: f64 = 0;
  for (let row = rows; row < rows + size * rowBytes; row += rowBytes) {
    total += repaired(row, closely);
  }
  return total;
}

/** The change in total cost, over `count` scenarios from `first` on and round the end, if `candidate` took the slot. */
export function trySwap(slot: usize, holder: usize, candidate: usize, first: usize, count: usize, closely: bool): f64 {
  for (let scenario = first; scenario < first + count; scenario++) {
    const at = (scenario % size) * rowBytes;
    copyRow(trialRows + at, rows + at);
    if (isCalled(trialRows + at, slot)) toggle(trialRows + at, slot);
  }
  seat(slot, candidate);
  let total: f64 = 0;
  squares = 0;
  for (let scenario = first; scenario < first + count; scenario++) {
    const at = (scenario % size) * rowBytes;
    const change = <f64>(repaired(trialRows + at, closely) - objective(rows + at));
    total += change;
    squares += change * change;
  }
  seat(slot, holder);
  return total;
}

/** Keeps a swap that has just been tried on every scenario. */
export function keepSwap(slot: usize, candidate: usize): void {
  seat(slot, candidate);
  const kept = trialRows;
  trialRows = rows;
  rows = kept;
}

/** Estimates, into `gains`, what each class would gain in the slot. `count` is a whole number of blocks. */
export function screen(slot: usize, first: usize, count: usize, hopeful: bool): void {
  memory.fill(gains, 0, 4 * classCount);
  memory.fill(restored, 0, 4 * classCount);
  store<i16>(occupied + 2 * slot, 0);
  const without = spare + rowBytes;
  for (let taken: usize = 0; taken < count; taken++) {
    copyRow(spare, rows + ((first + taken) % size) * rowBytes);
    const called = isCalled(spare, slot);
    if (called) toggle(spare, slot);
    copyRow(without, spare);
    if (called) repair(without);
    open(taken % BLOCK, spare, load<i32>(without + costAt), hopeful);
    if (taken % BLOCK == BLOCK - 1) addGains(penalty > 0);
  }
  store<i16>(occupied + 2 * slot, -1);
  for (let at: usize = 0; at < 4 * classCount; at += 4)
    store<i32>(gains + at, load<i32>(gains + at) + penalty * load<i32>(restored + at));
}
