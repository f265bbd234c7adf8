import type { Instance, Profile, Volunteer } from './instance.ts';
import { shuffled } from './random.ts';
import type { Random } from './random.ts';

/** Volunteers whom nothing tells apart. A set is a list of class indexes, one for each person. */
export interface VolunteerClass {
  profile: Profile;
  /** Their chance of dropping out, where it matters. */
  probability: number;
  limitedBy: Profile;
  /** It is one person, who must be chosen. */
  kept: boolean;
  /** Indexes into the pool. */
  members: number[];
  /** Each member's household. Someone with no tie has a household of their own. */
  households: number[];
}

/**
 * The pool in classes, without those who are ruled out, live with someone who is kept, or are in a group whose maximum
 * is 0. Whoever is set `apart` is a class of their own.
 */
export function classesOf(
  { quotas, pool }: Instance,
  apart: (volunteer: Volunteer) => boolean = () => false,
): VolunteerClass[] {
  const classes = new Map<string, VolunteerClass>();
  const taken = new Set(pool.flatMap(({ ruling, household }) => (ruling === 'kept' ? (household ?? []) : [])));
  pool.forEach(({ profile, household, probability = 0, limitedBy = [], ruling }, member) => {
    const kept = ruling === 'kept';
    if (ruling === 'excluded' || (!kept && household !== undefined && taken.has(household))) return;
    if (profile.some((group) => quotas[group].max === 0)) return;
    const key = [profile, limitedBy, probability, kept || apart(pool[member]) ? member : ''].join(' ');
    const found = classes.get(key) ?? { profile, probability, limitedBy, kept, members: [], households: [] };
    classes.set(key, found);
    found.members.push(member);
    found.households.push(household === undefined ? 2 * member + 1 : 2 * household);
  });
  return [...classes.keys()].sort().map((key) => classes.get(key) as VolunteerClass);
}

export function keptClasses(classes: readonly VolunteerClass[]): number[] {
  return [...classes.keys()].filter((at) => classes[at].kept);
}

/** The most alternates that can be chosen: one from each household. */
export function mostAlternates(classes: readonly VolunteerClass[]): number {
  return new Set(classes.flatMap(({ households }) => households)).size;
}

/** By class, the lowest of its members' tickets in a lot. A tie that goes by these is a fair lot between people. */
export function drawTickets(classes: readonly VolunteerClass[], random: Random): number[] {
  return classes.map(({ members }) => members.reduce((lowest) => Math.min(lowest, random()), 1));
}

/** In a set, a slot that is left empty. */
export const NOBODY = -1;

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
    if (chosen === NOBODY) return true;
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
    if (this.#classes[chosen]?.households.some((household) => !this.serving.has(household))) return true;
    if (!this.add(chosen)) return false;
    this.remove(chosen);
    return true;
  }

  remove(chosen: number): void {
    if (chosen === NOBODY) return;
    const held = this.#classes[chosen].households.find((household) => this.serving.get(household) === chosen);
    this.serving.delete(held as number);
  }
}

/** The people for a set of classes, by lot within each class. Indexes into the pool, sorted. */
export function drawMembers(classes: readonly VolunteerClass[], set: readonly number[], random: Random): number[] {
  const inLotOrder = [...classes];
  for (const chosen of new Set(set)) {
    const { members, households } = classes[chosen];
    const order = shuffled([...members.keys()], random);
    inLotOrder[chosen] = {
      ...classes[chosen],
      members: order.map((at) => members[at]),
      households: order.map((at) => households[at]),
    };
  }
  const { serving } = new HouseholdMatching(inLotOrder, shuffled(set, random));
  return [...serving]
    .map(([household, chosen]) => inLotOrder[chosen].members[inLotOrder[chosen].households.indexOf(household)])
    .sort((a, b) => a - b);
}

/** As `drawMembers`, for those who sit and those who stand by together, with a lot for who does which. */
export function drawRoles(
  classes: readonly VolunteerClass[],
  { seated, standby }: Record<'seated' | 'standby', readonly number[]>,
  random: Random,
): Record<'seated' | 'standby', number[]> {
  const everyone = [...seated, ...standby].sort((a, b) => a - b);
  const drawn = drawMembers(classes, everyone, random);
  const isDrawn = new Set(drawn);
  const sitting = new Set(
    [
      ...Map.groupBy(
        seated.toSorted((a, b) => a - b),
        (chosen) => chosen,
      ),
    ].flatMap(([chosen, seats]) => {
      const members = classes[chosen].members.filter((member) => isDrawn.has(member));
      return shuffled(members, random).slice(0, seats.length);
    }),
  );
  return { seated: drawn.filter((one) => sitting.has(one)), standby: drawn.filter((one) => !sitting.has(one)) };
}
