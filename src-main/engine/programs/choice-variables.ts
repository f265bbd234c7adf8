import { rolesOf, seatedSlots } from '../choice-problem.ts';
import type { Places } from '../choice-problem.ts';
import { HouseholdMatching, NOBODY } from '../classes.ts';
import type { Program, Term, Variable } from './model.ts';
import { sum } from './model.ts';

/** How many of each class a program seats, and keeps on standby. A role that has no places has no variables. */
export interface ChoiceVariables {
  seated: Map<number, Variable>;
  standby: Map<number, Variable>;
  /** The set that a solution stands for. */
  setOf: (values: ArrayLike<number>) => number[];
}

export interface ChoiceOptions {
  /** The set of the starting solution. */
  start?: readonly number[];
  /** The classes that may be chosen. Default: all. */
  shortlist?: readonly number[];
}

export function countOf(list: readonly number[], item: number): number {
  return list.filter((one) => one === item).length;
}

/** The variables of the classes that pass the test. */
export function those(variables: ReadonlyMap<number, Variable>, test: (chosen: number) => unknown): Term[] {
  return [...variables].flatMap(([chosen, variable]): Term[] => (test(chosen) ? [[1, variable]] : []));
}

/** Holds each class, in all its roles together, to one person from each household that no other class has taken. */
function addHouseholds(
  program: Program,
  { classes }: Places,
  taken: ReadonlyMap<number, Variable[]>,
  start: readonly number[],
): void {
  const { serving } = new HouseholdMatching(classes, start);
  const offers = [...taken.keys()].flatMap((at) =>
    [...new Set(classes[at].households)].map((household) => ({ household, at })),
  );
  const fromShared = classes.map((): Variable[] => []);
  const unshared = classes.map(() => 0);
  for (const [household, alike] of Map.groupBy(offers, (offer) => offer.household)) {
    if (alike.length === 1) {
      unshared[alike[0].at]++;
      continue;
    }
    const shares = alike.map(({ at }) => program.real(1, 0, Number(serving.get(household) === at)));
    alike.forEach(({ at }, offer) => fromShared[at].push(shares[offer]));
    program.atMost(sum(shares), 1);
  }
  for (const [at, roles] of taken) {
    if (roles.length > 1 || fromShared[at].length > 0)
      program.atMost([...sum(roles), ...sum(fromShared[at], -1)], unshared[at]);
  }
}

/**
 * The part that every program for choosing shares. Of class c, x[c] stand by and s[c] sit; u[h,c] gives it household h.
 *
 *   Σ x[c] = alternates,  Σ s[c] = seats (at most, for extras),  x and s whole
 *   min[l] ≤ Σ(c in l) s[c] ≤ max[l]  for each limit l on those who sit
 *   x[c] + s[c] ≤ Σ(h) u[h,c],  Σ(c) u[h,c] ≤ 1
 *   x[c] ≥ 1 for whoever is kept, or s[c] ≥ 1 if nobody stands by
 */
export function addChoice(
  program: Program,
  places: Places,
  alternates: number,
  { start = [], shortlist = [...places.classes.keys()] }: ChoiceOptions = {},
): ChoiceVariables {
  const { classes, seating } = places;
  const atStart = rolesOf(places, start);
  function addRole(slots: number, held: readonly number[], optional: boolean): Map<number, Variable> {
    if (slots === 0) return new Map();
    const most = (at: number): number => Math.min(slots, new Set(classes[at].households).size);
    const counts = new Map(shortlist.map((at) => [at, program.integer(most(at), 0, countOf(held, at))]));
    program.between(optional ? 0 : slots, sum([...counts.values()]), slots);
    return counts;
  }
  const seated = addRole(seatedSlots(places), atStart.seated, seating?.optional ?? false);
  const standby = addRole(alternates, atStart.standby, false);
  const rolesIn = (at: number): Variable[] => [seated, standby].flatMap((role) => role.get(at) ?? []);
  addHouseholds(program, places, new Map(shortlist.map((at) => [at, rolesIn(at)])), start);
  for (const [at, variable] of alternates > 0 ? standby : seated) {
    if (classes[at].kept) program.atLeast([[1, variable]], 1);
  }
  seating?.limits.forEach(({ min, max }, limit) => {
    const members = those(seated, (at) => classes[at].limitedBy.includes(limit));
    program.between(min, members, max);
  });

  function setOf(values: ArrayLike<number>): number[] {
    const listed = (role: Map<number, Variable>): number[] =>
      [...role].flatMap(([at, variable]) => Array<number>(Math.round(values[variable])).fill(at));
    const sitting = listed(seated);
    return [...sitting, ...Array<number>(seatedSlots(places) - sitting.length).fill(NOBODY), ...listed(standby)];
  }
  return { seated, standby, setOf };
}
