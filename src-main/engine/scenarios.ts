import { headCounts } from './deviation.ts';
import type { Instance, Ticketed } from './instance.ts';
import { randomIndex, seededRandom, shuffled } from './random.ts';
import type { Random } from './random.ts';
import { factorLevels, scaledLuck } from './rate-factor.ts';

/** The panel after a set of dropouts. */
export interface Vacancy {
  /** Those who stay, by group. */
  heads: ArrayLike<number>;
  seats: number;
  /** What every risk is scaled by in this scenario. Default: 1. */
  factor?: number;
}

export interface Dropouts extends Vacancy {
  /** Indexes into the panel. */
  left: number[];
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

export type Panel = Pick<Instance, 'quotas' | 'panel' | 'rateSpread'>;

/**
 * `luck` gives each panelist a number in [0, 1) for each scenario; they drop out if it is below their probability.
 * `weather` gives the scenario itself one, which sets its factor. Without a spread it is never asked.
 */
function sampled(
  { quotas, panel, rateSpread }: Panel,
  count: number,
  luck: (panelist: number) => number,
  weather: Random,
): Dropouts[] {
  const full = headCounts(
    quotas,
    panel.map((panelist) => panelist.profile),
  );
  const levels = factorLevels(rateSpread);
  return Array.from({ length: count }, () => {
    const factor = levels.length > 1 ? levels[randomIndex(levels.length, weather)] : 1;
    const heads = full.slice();
    const left: number[] = [];
    for (let panelist = 0; panelist < panel.length; panelist++) {
      if (scaledLuck(luck(panelist), factor) >= panel[panelist].probability) continue;
      left.push(panelist);
      for (const group of panel[panelist].profile) heads[group]--;
    }
    return { heads, seats: left.length, factor, left };
  });
}

/** Independent scenarios: each panelist drops out with their own probability (Assos et al., section 3). */
export function sampleScenarios(panel: Panel, count: number, random: Random): Dropouts[] {
  return sampled(panel, count, random, random);
}

/** The same scenarios, in which each of these people also drops out if their luck is below their probability. */
export function withAbsences<One extends Vacancy>(
  scenarios: readonly One[],
  people: readonly { probability: number; luck: Random }[],
): readonly (One & Scenario)[] {
  if (people.every(({ probability }) => probability === 0)) return scenarios;
  return scenarios.map((vacancy) => {
    const absent = new Set<number>();
    people.forEach(
      ({ probability, luck }, person) => scaledLuck(luck(), vacancy.factor) < probability && absent.add(person),
    );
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

/** The cube root of 2, less 1: no sum of square roots keeps in step with it. */
const WEATHER_STEP = 0.2599210498948732;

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
  const step = (panelist: number): number => {
    const next = luck[panelist] + steps[panelist];
    return (luck[panelist] = next - Math.floor(next));
  };
  let weather = random();
  return sampled(panel, count, step, () => (weather = (weather + WEATHER_STEP) % 1));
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
  /** The size is only the usual one, and the search may take more. */
  elastic?: boolean;
}

export function scenariosOf(panel: Panel, { seed, size, independent }: SampleSpec): Vacancy[] {
  return (independent ? sampleScenarios : spreadScenarios)(panel, size, seededRandom(seed, 'sample'));
}

/** One batch of the scenarios that sets are scored on. */
export interface FreshBatch extends Panel {
  seed: number;
  batch: number;
  count: number;
}

/** Gives the batch as each set faces it. Someone who is in several sets has the same luck in each. */
export function freshScenarios({
  seed,
  batch,
  count,
  ...panel
}: FreshBatch): (set: readonly Ticketed[]) => readonly (Dropouts & Scenario)[] {
  const vacancies = sampleScenarios(panel, count, seededRandom(seed, 'fresh', batch));
  return (set) => {
    const risky = set.some(({ probability }) => probability) ? set : [];
    const people = risky.map(({ probability = 0, ticket }) => ({
      probability,
      luck: seededRandom(seed, 'fresh luck', batch, ticket),
    }));
    return withAbsences(vacancies, people);
  };
}
