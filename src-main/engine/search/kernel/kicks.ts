// Close repairs find the changes that only pay together. They take many times as long as quick ones, and all but always
// end at the optimum.
import { allocate, canCome, copyRow, costAt, occupied, rowBytes, seatsAt, slotCount } from './memory';
import { enqueue, improveQueued, vacateQueued } from './queue';
import { fewerAreCalled, isCalled, recost, toggle } from './repair';

/** Rows are kicked this many at a time, which stay in the processor's cache. */
export const KICKED: usize = 256;

/** The rows that wait, and for each whether it is kicked by its called slots or by the others. */
let waiting: usize = 0;
let sides: usize = 0;
let count: usize = 0;
/** Copies to wander off with, and the row that each is of. */
let scouts: usize = 0;
let origins: usize = 0;

export function prepareKicks(): void {
  waiting = allocate(4 * KICKED);
  sides = allocate(KICKED);
  scouts = allocate(KICKED * rowBytes);
  origins = allocate(4 * (KICKED + 1));
}

/** Forces one slot the other way, lets the others adjust, and keeps the outcome where it is better. */
function kick(slot: usize): void {
  let sent: usize = 0;
  for (let at: usize = 0; at < count; at++) {
    const row = load<usize>(waiting + 4 * at);
    store<usize>(origins + 4 * sent, row);
    sent +=
      usize(isCalled(row, slot) == load<bool>(sides + at)) & usize(load<i32>(row + costAt) > 0 && canCome(row, slot));
  }
  store<i16>(occupied + 2 * slot, 0);
  for (let at: usize = 0; at < sent; at++) {
    const scout = scouts + at * rowBytes;
    copyRow(scout, load<usize>(origins + 4 * at));
    toggle(scout, slot);
    recost(scout);
    enqueue(scout, load<i32>(scout + seatsAt) < 0);
  }
  vacateQueued(0);
  for (let scout = scouts; scout < scouts + sent * rowBytes; scout += rowBytes)
    enqueue(scout, load<i32>(scout + seatsAt) >= 0);
  improveQueued();
  store<i16>(occupied + 2 * slot, -1);
  for (let at: usize = 0; at < sent; at++) {
    const scout = scouts + at * rowBytes;
    const row = load<usize>(origins + 4 * at);
    if (load<i32>(scout + costAt) >= load<i32>(row + costAt) || load<i32>(scout + seatsAt) < 0) continue;
    copyRow(row, scout);
    enqueue(row, true);
  }
  improveQueued();
}

/** Finishes the close repair of every row that waits. */
export function kickWaiting(): void {
  for (let slot: usize = 0; slot < slotCount; slot++) kick(slot);
  count = 0;
}

/** The row must have had its quick repair. */
export function awaitKicks(row: usize): void {
  if (load<i32>(row + costAt) == 0) return;
  store<usize>(waiting + 4 * count, row);
  store<bool>(sides + count, fewerAreCalled(row));
  if (++count == KICKED) kickWaiting();
}
