import { HouseholdMatching } from '../classes.ts';
import type { VolunteerClass } from '../classes.ts';
import type { Random } from '../random.ts';
import { drawScenarios } from '../scenarios.ts';
import type { Panel } from '../scenarios.ts';
import { Sample } from './sample.ts';

const PASSES = 4;
const CANDIDATES = 3;

/** Swaps one alternate at a time for as long as that lowers the loss on a sample of scenarios. */
export function swapSearch(
  panel: Panel,
  classes: readonly VolunteerClass[],
  start: readonly number[],
  scenarios: number,
  random: Random,
  report: (fraction: number, set: readonly number[]) => void,
): number[] {
  const set = [...start];
  const profiles = classes.map(({ profile }) => profile);
  const sample = new Sample(panel.quotas, profiles, set, drawScenarios(panel, scenarios, random));
  const matching = new HouseholdMatching(classes, set);
  for (let step = 0; step < PASSES * set.length; step++) {
    const slot = step % set.length;
    const gains = sample.gains(slot, Math.min(500, scenarios));
    matching.remove(set[slot]);
    let tried = 0;
    for (const candidate of [...classes.keys()].sort((a, b) => gains[b] - gains[a])) {
      if (candidate === set[slot] || !matching.add(candidate)) continue;
      matching.remove(candidate);
      sample.try(slot, candidate, 0, scenarios);
      if (sample.change < -1e-9) sample.keep(slot, (set[slot] = candidate));
      if (++tried === CANDIDATES) break;
    }
    matching.add(set[slot]);
    report(step / (PASSES * set.length), set);
  }
  return set;
}
