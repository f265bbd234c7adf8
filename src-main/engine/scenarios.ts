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

export interface WeightedVacancy extends Vacancy {
  /** The share of the scenarios that came to this. */
  weight: number;
}

export type Panel = Pick<Instance, 'quotas' | 'panel'>;

/** `luck` gives each panelist a number in [0, 1) for each scenario; they drop out if it is below their probability. */
function draw({ quotas, panel }: Panel, count: number, luck: (panelist: number) => number): Vacancy[] {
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
export function drawScenarios(panel: Panel, count: number, random: Random): Vacancy[] {
  return draw(panel, count, random);
}

/** Scenarios that leave the same head counts are one. */
export function mergeScenarios(scenarios: readonly Vacancy[]): WeightedVacancy[] {
  const alike = Map.groupBy(scenarios, ({ heads }) => Array.from(heads).join());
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
  return draw(panel, count, (panelist) => {
    const next = luck[panelist] + steps[panelist];
    return (luck[panelist] = next - Math.floor(next));
  });
}

/** Names the scenarios that a choice is made on, so that every process can draw the same ones for itself. */
export interface SampleSpec {
  seed: number;
  size: number;
  /** As in the paper, rather than spread. */
  independent: boolean;
}

export function drawSample(panel: Panel, { seed, size, independent }: SampleSpec): Vacancy[] {
  return (independent ? drawScenarios : spreadScenarios)(panel, size, seededRandom(seed, 'sample'));
}
