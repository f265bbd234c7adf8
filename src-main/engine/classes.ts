import type { Instance, Profile } from './instance.ts';
import { shuffled } from './random.ts';
import type { Random } from './random.ts';

/** The volunteers who share a profile. A set of alternates is a list of class indexes, one for each person. */
export interface VolunteerClass {
  profile: Profile;
  /** Indexes into the pool. */
  members: number[];
  /** Each member's household. Someone with no tie has a household of their own. */
  households: number[];
}

/** The pool by profile, without those in a group whose maximum is 0. */
export function classesOf({ quotas, pool }: Instance): VolunteerClass[] {
  const classes = new Map<string, VolunteerClass>();
  pool.forEach(({ profile, household }, member) => {
    if (profile.some((group) => quotas[group].max === 0)) return;
    const key = profile.join();
    const found = classes.get(key) ?? { profile, members: [], households: [] };
    classes.set(key, found);
    found.members.push(member);
    found.households.push(household === undefined ? 2 * member + 1 : 2 * household);
  });
  return [...classes.keys()].sort().map((key) => classes.get(key) as VolunteerClass);
}

/** The most alternates that can be chosen: one from each household. */
export function mostAlternates(classes: readonly VolunteerClass[]): number {
  return new Set(classes.flatMap(({ households }) => households)).size;
}

/** With a budget of nobody or of everybody, there is only one set. */
export function leavesNoChoice(classes: readonly VolunteerClass[], budget: number): boolean {
  return budget === 0 || budget === classes.reduce((count, { members }) => count + members.length, 0);
}

/** Keeps a set of alternates possible, by matching each of its classes with a household of its own. */
export class HouseholdMatching {
  readonly #classes: readonly VolunteerClass[];
  /** Household to the class that it serves. */
  readonly serving = new Map<number, number>();

  constructor(classes: readonly VolunteerClass[], set: readonly number[] = []) {
    this.#classes = classes;
    for (const chosen of set) this.add(chosen);
  }

  /** False, and nothing changes, if the class has nobody left to give. */
  add(chosen: number, visited: Set<number> = new Set()): boolean {
    visited.add(chosen);
    const { households } = this.#classes[chosen];
    const freed = (household: number): boolean => {
      const holder = this.serving.get(household) as number;
      return !visited.has(holder) && this.add(holder, visited);
    };
    const found = households.find((household) => !this.serving.has(household)) ?? households.find(freed);
    if (found !== undefined) this.serving.set(found, chosen);
    return found !== undefined;
  }

  admits(chosen: number): boolean {
    if (!this.add(chosen)) return false;
    this.remove(chosen);
    return true;
  }

  remove(chosen: number): void {
    const held = this.#classes[chosen].households.find((household) => this.serving.get(household) === chosen);
    this.serving.delete(held as number);
  }
}

/** The people for a set of classes, by lot within each class. Indexes into the pool, sorted. */
export function drawMembers(classes: readonly VolunteerClass[], set: readonly number[], random: Random): number[] {
  const inLotOrder = [...classes];
  for (const chosen of new Set(set)) {
    const { profile, members, households } = classes[chosen];
    const order = shuffled([...members.keys()], random);
    inLotOrder[chosen] = {
      profile,
      members: order.map((at) => members[at]),
      households: order.map((at) => households[at]),
    };
  }
  const { serving } = new HouseholdMatching(inLotOrder, shuffled(set, random));
  return [...serving]
    .map(([household, chosen]) => inLotOrder[chosen].members[inLotOrder[chosen].households.indexOf(household)])
    .sort((a, b) => a - b);
}
