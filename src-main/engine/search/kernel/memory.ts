// The kernel is AssemblyScript, compiled to WebAssembly. Counts and costs are 16-bit whole numbers, eight to a vector,
// so it gives the same answers on every processor. Sizes called `…Bytes` are padded to whole vectors.

export const VECTOR: usize = 16;

export let features: usize = 0;
export let groupBytes: usize = 0;
export let slotBytes: usize = 0;
export let slotCount: usize = 0;
export let classCount: usize = 0;

/**
 * A scenario's row: head counts by group, a mask of the slots called, then its vacant seats, its cost, the
 * address of its lucks, and a stamp that says when it was worked out.
 */
export let rowBytes: usize = 0;
export let seatsAt: usize = 0;
export let costAt: usize = 0;
export let luckAt: usize = 0;
export let stampAt: usize = 0;

/** By group. */
export let minimums: usize = 0;
export let maximums: usize = 0;
export let weights: usize = 0;
/** For each class and each slot, the byte offset of each of its groups. */
export let classGroups: usize = 0;
export let slotGroups: usize = 0;
/** Masks over the slots: those that hold someone, and for each vector of slots those in each group. */
export let occupied: usize = 0;
export let members: usize = 0;
/** For each slot, a mask over the groups. */
export let slotMasks: usize = 0;
/**
 * For each two slots, a bit for each feature in which they agree. The features are dealt out in turn to its parts, each
 * of which is short enough to index a table. 0 where rows are repaired one by one.
 */
export let likenesses: usize = 0;
export const PARTS: usize = 3;
export const PART_BITS: usize = 5;

/**
 * A table is a vector of groups that a feature has values in: its byte offset in `tables`, its feature in
 * `tableFeatures`. For each vector of slots and each table, `lookups` holds the swizzle that fetches each slot's entry.
 */
export let tableCount: usize = 0;
export let tables: usize = 0;
export let tableFeatures: usize = 0;
export let lookups: usize = 0;

/**
 * Someone drops out where the luck of their slot is below the risk of their class. `lucks` holds the slots of one
 * scenario after another, and `present` masks those that can be called in the scenario at hand.
 */
export let classRisks: usize = 0;
export let lucks: usize = 0;
export let present: usize = 0;
export let slotRisks: usize = 0;

/** The work done so far. Each step adds about the processor cycles that it takes, by a formula that is the same everywhere. */
export let meter: f64 = 0;

export function charge(cycles: usize): void {
  meter += f64(cycles);
}

/** How far the heap has ever reached. Beyond that it is zero, and takes no memory until it is touched. */
let reached: usize = 0;

/** The bytes are zero. */
export function allocate(bytes: usize): usize {
  const at = heap.alloc(bytes);
  if (at < reached) memory.fill(at, 0, min(bytes, reached - at));
  reached = max(reached, at + bytes);
  return at;
}

function padded(count: usize): usize {
  return ((count + 7) / 8) * VECTOR;
}

/** Forgets whatever the kernel held. */
export function layOut(featureCount: usize, groups: usize, slots: usize, classes: usize, tablesNeeded: usize): void {
  heap.reset();
  meter = 0;
  lucks = likenesses = 0;
  slotCount = slots;
  tableCount = tablesNeeded;
  features = featureCount;
  classCount = classes;
  groupBytes = padded(groups);
  slotBytes = padded(slots);
  seatsAt = groupBytes + slotBytes;
  costAt = seatsAt + 4;
  luckAt = seatsAt + 8;
  stampAt = seatsAt + 12;
  rowBytes = seatsAt + VECTOR;
  minimums = allocate(groupBytes);
  maximums = allocate(groupBytes);
  weights = allocate(groupBytes);
  classGroups = allocate(2 * classes * features);
  slotGroups = allocate(slotBytes * features);
  occupied = allocate(slotBytes);
  members = allocate(((slotBytes + VECTOR) * groupBytes) / 2);
  slotMasks = allocate(slots * groupBytes);
  tables = allocate(2 * tableCount);
  tableFeatures = allocate(2 * tableCount);
  lookups = allocate(slotBytes * tableCount);
  classRisks = allocate(2 * classes);
  slotRisks = allocate(slotBytes);
  present = occupied;
}

/** Without this, rows are repaired one by one. */
export function layOutLikenesses(): void {
  if (features <= PARTS * PART_BITS) likenesses = allocate(slotCount * slotBytes);
}

export function layOutLucks(scenarios: usize): void {
  lucks = allocate(scenarios * slotBytes);
  present = allocate(slotBytes);
}

export function canCome(row: usize, slot: usize): bool {
  return lucks == 0 || load<u16>(load<usize>(row + luckAt) + 2 * slot) >= load<u16>(slotRisks + 2 * slot);
}

/** Makes a row's scenario the one at hand. */
export function attend(row: usize): void {
  if (present == occupied) return;
  for (let at: usize = 0; at < slotBytes; at += VECTOR) {
    const coming = i16x8.ge_u(v128.load(load<usize>(row + luckAt) + at), v128.load(slotRisks + at));
    v128.store(present + at, v128.and(coming, v128.load(occupied + at)));
  }
}

function markMember(slot: usize, mask: i16): void {
  for (let feature: usize = 0; feature < features; feature++) {
    const group = <usize>load<u16>(slotGroups + 2 * (slot * features + feature));
    store<i16>(members + 8 * ((slot / 8) * groupBytes + group) + 2 * (slot % 8), mask);
    store<i16>(slotMasks + slot * groupBytes + group, mask);
  }
  store<i16>(occupied + 2 * slot, mask);
}

function compareWithOthers(slot: usize): void {
  const own = likenesses + slot * slotBytes;
  for (let at: usize = 0; at < slotBytes; at += VECTOR) {
    let bits = i16x8.splat(0);
    for (let feature: usize = 0; feature < features; feature++) {
      const group = <usize>load<u16>(slotGroups + 2 * (slot * features + feature));
      const inGroup = v128.load(members + (at * groupBytes) / 2 + 8 * group);
      bits = v128.or(
        bits,
        v128.and(inGroup, i16x8.splat(i16(1) << i16(PART_BITS * (feature % PARTS) + feature / PARTS))),
      );
    }
    v128.store(own + at, bits);
  }
  for (let other: usize = 0; other < slotCount; other++)
    store<u16>(likenesses + other * slotBytes + 2 * slot, load<u16>(own + 2 * other));
}

/** Puts a class in a slot, in place of whoever held it. */
export function seat(slot: usize, chosen: usize): void {
  markMember(slot, 0);
  memory.copy(slotGroups + 2 * slot * features, classGroups + 2 * chosen * features, 2 * features);
  markMember(slot, -1);
  if (likenesses != 0) compareWithOthers(slot);
  store<u16>(slotRisks + 2 * slot, load<u16>(classRisks + 2 * chosen));
  for (let table: usize = 0; table < tableCount; table++) {
    const feature = <usize>load<u16>(tableFeatures + 2 * table);
    const byte = <usize>load<u16>(slotGroups + 2 * (slot * features + feature)) - <usize>load<u16>(tables + 2 * table);
    // A swizzle fetches zero for a byte outside its vector.
    const lanes = byte < VECTOR ? byte | ((byte + 1) << 8) : 0xffff;
    store<u16>(lookups + VECTOR * ((slot / 8) * tableCount + table) + 2 * (slot % 8), lanes);
  }
}

export function copyRow(to: usize, from: usize): void {
  for (let at: usize = 0, end = rowBytes; at < end; at += VECTOR) v128.store(to + at, v128.load(from + at));
}

export function sameRows(one: usize, other: usize): bool {
  let differences = i16x8.splat(0);
  for (let at: usize = 0; at < rowBytes; at += VECTOR)
    differences = v128.or(differences, v128.xor(v128.load(one + at), v128.load(other + at)));
  return !v128.any_true(differences);
}
