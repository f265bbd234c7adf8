import { headCounts } from './deviation.ts';
import type { Instance } from './instance.ts';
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
