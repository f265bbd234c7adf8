import { headCounts } from './deviation.ts';
import type { Instance } from './instance.ts';
import { seededRandom, shuffled } from './random.ts';
import type { Random } from './random.ts';

/** The panel after a set of dropouts. */
export interface Vacancy {
  /** Those who stay, by group. */
  heads: ArrayLike<number>;
  seats: number;
}

export interface Scenario extends Vacancy {
  /** Where others can drop out too (Assos et al., F.1): those who do, as indexes into a list of them. */
  absent?: ReadonlySet<number>;
  /** Of the same list: those who would drop out if they were given a seat (F.2 to F.4). */
  leaving?: ReadonlySet<number>;
}

export interface WeightedScenario extends Scenario {
  /** The share of the scenarios that came to this. */
  weight: number;
}

export type Panel = Pick<Instance, 'quotas' | 'panel'>;

/** `luck` gives each panelist a number in [0, 1) for each scenario; they drop out if it is below their probability. */
function sampled({ quotas, panel }: Panel, count: number, luck: (panelist: number) => number): Vacancy[] {
  const full = headCounts(
    quotas,
    panel.map((panelist) => panelist.profile),
  );
  return Array.from({ length: count }, () => {
    const heads = full.slice();
    let seats = 0;
    for (let panelist = 0; panelist < panel.length; panelist++) {
      if (luck(panelist) >= panel[panelist].probability) continue;
      seats++;
      for (const group of panel[panelist].profile) heads[group]--;
    }
    return { heads, seats };
  });
}

/** Independent scenarios: each panelist drops out with their own probability (Assos et al., section 3). */
export function sampleScenarios(panel: Panel, count: number, random: Random): Vacancy[] {
  return sampled(panel, count, random);
}

/** The same scenarios, in which each of these people also drops out if their luck is below their probability. */
export function withAbsences(
  scenarios: readonly Vacancy[],
  people: readonly { probability: number; luck: Random }[],
): readonly Scenario[] {
  if (people.every(({ probability }) => probability === 0)) return scenarios;
  return scenarios.map((vacancy) => {
    const absent = new Set<number>();
    people.forEach(({ probability, luck }, person) => luck() < probability && absent.add(person));
    return { ...vacancy, absent };
  });
}

/** Scenarios that leave the same head counts, and the same people to draw on, are one. */
export function mergeScenarios(scenarios: readonly Scenario[]): WeightedScenario[] {
  const alike = Map.groupBy(scenarios, ({ heads, absent = [], leaving = [] }) =>
    [Array.from(heads), [...absent], [...leaving]].join(' '),
  );
  return [...alike.values()].map((same) => ({ ...same[0], weight: same.length / scenarios.length }));
}

function primes(count: number): number[] {
  const found: number[] = [];
  for (let next = 2; found.length < count; next++) if (found.every((prime) => next % prime !== 0)) found.push(next);
  return found;
}

/**
 * Scenarios spread more evenly than chance would: in any stretch of them each panelist, and each pair, drops out about
 * as often as expected. Each panelist's luck starts at random and steps round by the root of a prime of their own (a
 * Kronecker sequence). They are for choosing only, since they give no standard error.
 */
export function spreadScenarios(panel: Panel, count: number, random: Random): Vacancy[] {
  const steps = shuffled(primes(panel.panel.length), random).map((prime) => Math.sqrt(prime) % 1);
  const luck = Float64Array.from(steps, random);
  return sampled(panel, count, (panelist) => {
    const next = luck[panelist] + steps[panelist];
    return (luck[panelist] = next - Math.floor(next));
  });
}

/**
 * The luck of each of `slots` further people in a spread sample, on the same plan and with primes that the panel does
 * not use. It is given for a slot and a scenario.
 */
export function spreadLuck(
  { panel }: Panel,
  slots: number,
  random: Random,
): (slot: number, scenario: number) => number {
  const steps = shuffled(primes(panel.length + slots).slice(panel.length), random).map((prime) => Math.sqrt(prime) % 1);
  const starts = steps.map(random);
  return (slot, scenario) => {
    const luck = starts[slot] + scenario * steps[slot];
    return luck - Math.floor(luck);
  };
}

/** Names the scenarios that a choice is made on, so that every process can sample the same ones for itself. */
export interface SampleSpec {
  seed: number;
  size: number;
  /** As in the paper, rather than spread. */
  independent: boolean;
}

export function scenariosOf(panel: Panel, { seed, size, independent }: SampleSpec): Vacancy[] {
  return (independent ? sampleScenarios : spreadScenarios)(panel, size, seededRandom(seed, 'sample'));
}
