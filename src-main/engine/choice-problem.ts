import type { Objective } from '../../src-shared/settings.ts';
import { keptClasses, NOBODY } from './classes.ts';
import type { VolunteerClass } from './classes.ts';
import { joinedBy } from './deviation.ts';
import type { Quota } from './instance.ts';
import { seededRandom } from './random.ts';
import { scaledLuck } from './rate-factor.ts';
import { scenariosOf } from './scenarios.ts';
import type { Panel, SampleSpec, Scenario } from './scenarios.ts';

/** Seats that are filled outright, by extras (Assos et al., F.2) or by a whole panel (F.3 and F.4). */
export interface Seating {
  slots: number;
  /** Slots may stay empty. */
  optional: boolean;
  /** The classes' `limitedBy` index these. */
  limits: readonly Quota[];
}

/** What every plan chooses: a set, whose first slots are those of `seating` and whose others hold alternates. */
export interface Places {
  classes: readonly VolunteerClass[];
  seating?: Seating;
  /** The chance that someone drops out as an alternate, where that is not their own. */
  standbyRate?: number;
}

export interface Aim {
  quotas: readonly Quota[];
  measure: Objective;
  /** The weight of the worst tenth of scenarios, against that of the mean. */
  tailWeight?: number;
}

/** Where the panel is to be chosen, `panel` is empty. */
export interface ChoiceProblem extends Places, Aim, Panel {
  sample: SampleSpec;
}

export function seatedSlots({ seating }: Places): number {
  return seating?.slots ?? 0;
}

export function rolesOf(places: Places, set: readonly number[]): Record<'seated' | 'standby', number[]> {
  const seated = set.slice(0, seatedSlots(places)).filter((chosen) => chosen !== NOBODY);
  return { seated, standby: set.slice(seatedSlots(places)) };
}

/** With places for nobody but those kept, or with alternates' places for everybody, there is only one set. */
export function leavesNoChoice({ classes, seating }: Places, slots: number): boolean {
  const everybody = classes.reduce((count, { members }) => count + members.length, 0);
  return slots === keptClasses(classes).length || (!seating && slots === everybody);
}

export function standbyRisk({ classes, standbyRate }: Places, chosen: number): number {
  return standbyRate ?? classes[chosen].probability;
}

export function hasRisks({ classes, standbyRate }: Places): boolean {
  return Boolean(standbyRate) || classes.some(({ probability }) => probability > 0);
}

/** Luck plays a larger part than in the ordinary choice, so it takes more scenarios to tell sets apart. */
export function isNoisy(problem: Places & Pick<Aim, 'tailWeight'>): boolean {
  return hasRisks(problem) || Boolean(problem.tailWeight);
}

/**
 * The problem's sample, saying which of `people`, given by class, drop out in each scenario. The first person of a
 * class has the same luck in every list, and so has the second, and so on.
 */
export function sampleWith(problem: ChoiceProblem, people: readonly number[]): Scenario[] {
  const vacancies = scenariosOf(problem, problem.sample);
  if (!hasRisks(problem)) return vacancies;
  const scenarios = vacancies.map((one) => ({ ...one, absent: new Set<number>(), leaving: new Set<number>() }));
  const copies = new Map<number, number>();
  people.forEach((chosen, person) => {
    if (chosen === NOBODY) return;
    const copy = copies.get(chosen) ?? 0;
    copies.set(chosen, copy + 1);
    const random = seededRandom(problem.sample.seed, 'luck', chosen, copy);
    for (const { absent, leaving, factor } of scenarios) {
      const luck = scaledLuck(random(), factor);
      if (luck < standbyRisk(problem, chosen)) absent.add(person);
      if (problem.seating && luck < problem.classes[chosen].probability) leaving.add(person);
    }
  });
  return scenarios;
}

/**
 * A scenario as a set's alternates face it, once those who sit have come or dropped out. `people` says, for each slot,
 * whom the scenario knows its holder as.
 */
export function facing(
  places: Places,
  set: readonly number[],
  people: readonly number[],
  scenario: Scenario,
): Scenario {
  const first = seatedSlots(places);
  const sitting = [...set.keys()].filter((slot) => slot < first && set[slot] !== NOBODY);
  const staying = sitting.filter((slot) => !scenario.leaving?.has(people[slot]));
  const profiles = staying.map((slot) => places.classes[set[slot]].profile);
  return {
    heads: joinedBy(scenario.heads, profiles),
    seats: scenario.seats + sitting.length - staying.length,
    absent: new Set(
      people.slice(first).flatMap((person, alternate) => (scenario.absent?.has(person) ? alternate : [])),
    ),
  };
}
