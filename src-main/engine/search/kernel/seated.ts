// Those who are chosen to sit, as extras or as the panel. They only change a scenario's head counts and vacant seats.
import { allocate, classCount, classGroups, features, groupBytes, seatsAt } from './memory';
import { price, up } from './repair';

/** As `classRisks` and `lucks`, but with the scenarios of one slot after another. */
export let seatedRisks: usize = 0;
export let seatedLucks: usize = 0;
/** By group, as 32-bit numbers: the cost of one head more, summed over the rows screened. */
export let headPrices: usize = 0;
let scenarios: usize = 0;

export function prepareSeated(slots: usize, size: usize): void {
  scenarios = size;
  seatedRisks = allocate(2 * classCount);
  seatedLucks = allocate(2 * slots * size);
  headPrices = allocate(2 * groupBytes);
}

/** Adds someone to a scenario's row or, with a step of -1, takes them out. A class below 0 is nobody. */
export function shift(row: usize, scenario: usize, slot: usize, chosen: i32, step: i32): void {
  if (chosen < 0) return;
  if (load<u16>(seatedLucks + 2 * (slot * scenarios + scenario)) < load<u16>(seatedRisks + 2 * chosen)) {
    store<i32>(row + seatsAt, load<i32>(row + seatsAt) + step);
    return;
  }
  for (let next = classGroups + 2 * chosen * features, last = next + 2 * features; next < last; next += 2) {
    const heads = row + <usize>load<u16>(next);
    store<i16>(heads, load<i16>(heads) + step);
  }
}

export function addHeadPrices(row: usize): void {
  price(row);
  for (let group: usize = 0; group < groupBytes; group += 2)
    store<i32>(headPrices + 2 * group, load<i32>(headPrices + 2 * group) + load<i16>(up + group));
}
