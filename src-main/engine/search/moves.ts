import { seatedSlots } from '../choice-problem.ts';
import type { Places } from '../choice-problem.ts';
import { HouseholdMatching, NOBODY } from '../classes.ts';
import { seatsOutside } from '../deviation.ts';
import type { Profile, Quota } from '../instance.ts';
import { randomIndex, shuffled } from '../random.ts';
import type { Random } from '../random.ts';
import type { Move } from './sample.ts';

/** How many of the classes that gain most are put forward for a slot, and how many at random. */
export interface Field {
  candidates: number;
  /** Screening is blind to some good moves. */
  wildCards: number;
}

/** How many seats outside the limits the first swap of a move may leave; one of these is drawn each time. */
const REACHES = [0, 0, 2, 2, 4, Infinity];
const LONGEST_MOVE = 4;
/** The other seats that are looked at for each further swap. */
const PARTNERS = 6;
/** Looking at this many classes takes about as long as repairing a scenario. */
const LOOKS_PER_REPAIR = 20;

/** The `count` classes that gain most, among those allowed. */
export function mostPromising(
  gains: ArrayLike<number>,
  count: number,
  allowed: (candidate: number) => boolean,
): number[] {
  const best: number[] = [];
  let least = -Infinity;
  for (let candidate = 0; candidate < gains.length; candidate++) {
    if ((gains[candidate] <= least && best.length === count) || !allowed(candidate)) continue;
    let place = Math.min(best.length, count - 1);
    for (; place > 0 && gains[best[place - 1]] < gains[candidate]; place--) best[place] = best[place - 1];
    best[place] = candidate;
    least = gains[best[best.length - 1]];
  }
  return best;
}

/**
 * Proposes changes to a set that keep it valid. An alternate is simply swapped. A swap of someone seated may break the
 * limits, and is then followed by swaps in other seats until they hold again.
 */
export class Moves {
  /** What proposing has cost so far, in scenarios repaired. */
  work = 0;
  readonly #places: Places;
  readonly #limits: readonly Quota[];
  readonly #seated: number;
  readonly #set: number[];
  readonly #matching: HouseholdMatching;
  readonly #random: Random;
  /** By limit: the seated who count towards it, and the change in the seats outside it with one more. */
  readonly #heads: Int32Array;
  readonly #rises: Int32Array;
  /** By limit: its classes. */
  readonly #members: number[][];

  constructor(places: Places, set: readonly number[], random: Random) {
    this.#places = places;
    this.#limits = places.seating?.limits ?? [];
    this.#seated = seatedSlots(places);
    this.#set = [...set];
    this.#matching = new HouseholdMatching(places.classes, set);
    this.#random = random;
    this.#heads = new Int32Array(this.#limits.length);
    this.#rises = new Int32Array(this.#limits.length);
    this.#members = this.#limits.map(() => []);
    places.classes.forEach(({ limitedBy }, chosen) => limitedBy.forEach((limit) => this.#members[limit]?.push(chosen)));
    for (const chosen of set.slice(0, this.#seated)) for (const limit of this.#limitsOn(chosen)) this.#heads[limit]++;
  }

  isFree(slot: number): boolean {
    return !this.#places.classes[this.#set[slot]]?.kept;
  }

  /** Follows a move that has been made. */
  make(move: Move): void {
    for (const [slot] of move) this.#put(slot, NOBODY);
    for (const [slot, candidate] of move) this.#put(slot, candidate);
  }

  /** Moves that give the slot to someone else, in random order. Leave off once one has been made. */
  *propose(slot: number, gains: Int32Array, { candidates, wildCards }: Field): Generator<Move> {
    const [holder, random] = [this.#set[slot], this.#random];
    const seated = slot < this.#seated;
    this.#put(slot, NOBODY);
    const room = seated ? REACHES[randomIndex(REACHES.length, random)] - this.#priceLimits() : Infinity;
    const possible = (candidate: number): boolean => candidate !== holder && this.#matching.admits(candidate);
    const drawn = Array.from({ length: wildCards }, () => randomIndex(gains.length, random)).filter(possible);
    const best = mostPromising(gains, candidates, (one) => (!seated || this.#riseWith(one) <= room) && possible(one));
    this.#put(slot, holder);
    const openings = [...best, ...drawn].map((candidate): Move => [[slot, candidate]]);
    if (!seated) return yield* shuffled(openings, random);

    this.work += gains.length / LOOKS_PER_REPAIR;
    if (holder !== NOBODY && this.#places.seating?.optional) openings.push([[slot, NOBODY]]);
    const alternate = this.#seated + randomIndex(this.#set.length - this.#seated, random);
    if (alternate < this.#set.length && this.isFree(alternate) && this.#set[alternate] !== holder) {
      openings.push([
        [slot, this.#set[alternate]],
        [alternate, holder],
      ]);
    }
    for (const opening of shuffled(openings, random)) {
      const move = this.#completed(opening, gains);
      if (move) yield move;
    }
  }

  #limitsOn(chosen: number): Profile {
    return chosen === NOBODY ? [] : this.#places.classes[chosen].limitedBy;
  }

  #put(slot: number, chosen: number): void {
    this.#matching.remove(this.#set[slot]);
    this.#matching.add(chosen);
    if (slot < this.#seated) {
      for (const limit of this.#limitsOn(this.#set[slot])) this.#heads[limit]--;
      for (const limit of this.#limitsOn(chosen)) this.#heads[limit]++;
    }
    this.#set[slot] = chosen;
  }

  /** The seats outside the limits. It also readies `#riseWith`. */
  #priceLimits(): number {
    return this.#limits.reduce((sum, limit, at) => {
      const outside = seatsOutside(limit, this.#heads[at]);
      this.#rises[at] = seatsOutside(limit, this.#heads[at] + 1) - outside;
      return sum + outside;
    }, 0);
  }

  #riseWith(chosen: number): number {
    const limits = this.#limitsOn(chosen);
    let rise = 0;
    for (let at = 0; at < limits.length; at++) rise += this.#rises[limits[at]];
    return rise;
  }

  /** Null if a few more swaps do not bring the set back within the limits. */
  #completed(opening: Move, gains: Int32Array): Move | null {
    const move = [...opening];
    const undo = opening.map(([slot]): Move[number] => [slot, this.#set[slot]]);
    this.make(opening);
    while (this.#priceLimits() > 0 && move.length < LONGEST_MOVE) {
      const swap = this.#bestRemedy(move, gains);
      if (!swap) break;
      undo.push([swap[0], this.#set[swap[0]]]);
      move.push(swap);
      this.make([swap]);
    }
    const valid = this.#priceLimits() === 0;
    this.make(undo);
    return valid ? move : null;
  }

  /** Among swaps in a few seats that have not moved, the one that comes closest to the limits, and then gains most. */
  #bestRemedy(move: Move, gains: Int32Array): Move[number] | null {
    const [set, heads, limits, random] = [this.#set, this.#heads, this.#limits, this.#random];
    const broken = [...limits.keys()].filter((limit) => seatsOutside(limits[limit], heads[limit]) > 0);
    const short = broken.filter((limit) => heads[limit] < limits[limit].min);
    const gainOf = (chosen: number): number => (chosen === NOBODY ? 0 : gains[chosen]);
    const reliefs = set.slice(0, this.#seated).map((chosen) => {
      let relief = random();
      for (const at of this.#limitsOn(chosen))
        relief += Number(heads[at] > limits[at].max) - Number(heads[at] < limits[at].min);
      return relief;
    });
    const partners = [...reliefs.keys()]
      .filter((slot) => this.isFree(slot) && move.every(([moved]) => moved !== slot))
      .sort((a, b) => reliefs[b] - reliefs[a])
      .slice(0, PARTNERS);
    const rivals =
      short.length > 0
        ? short.map((limit) => this.#members[limit]).sort((a, b) => a.length - b.length)[0]
        : [...gains.keys(), ...(this.#places.seating?.optional ? [NOBODY] : [])];
    let best: Move[number] | null = null;
    let [fewest, most] = [Infinity, -Infinity];
    for (const slot of partners) {
      const holder = set[slot];
      this.#put(slot, NOBODY);
      const without = this.#priceLimits();
      const lost = gainOf(holder);
      for (const rival of rivals) {
        const gain = gainOf(rival) - lost;
        if (fewest === 0 && gain <= most) continue;
        const outside = without + this.#riseWith(rival);
        if (outside > fewest || (outside === fewest && gain <= most)) continue;
        if (rival !== holder && this.#matching.admits(rival)) [best, fewest, most] = [[slot, rival], outside, gain];
      }
      this.#put(slot, holder);
    }
    this.work += (partners.length * (rivals.length + 10 * limits.length) + 10 * set.length) / LOOKS_PER_REPAIR;
    return best;
  }
}
